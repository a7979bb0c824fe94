/** Writes cached calls, their entries and handles, and caching subclasses and wrappers. */
@NullMarked
package dev.curryleaf.processor.write.memo;

import org.jspecify.annotations.NullMarked;
