/** Checks of what users get: the jars, their API, and builds that depend on them. */
@NullMarked
package dev.curryleaf.release;

import org.jspecify.annotations.NullMarked;
