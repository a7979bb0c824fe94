/** Reads what a caching subclass overrides and repeats. */
@NullMarked
package dev.curryleaf.processor.read.memo;

import org.jspecify.annotations.NullMarked;
