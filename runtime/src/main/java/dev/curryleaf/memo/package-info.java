/** The handle on a memoized method's cache, and the interface for keeping its results elsewhere. */
@NullMarked
package dev.curryleaf.memo;

import org.jspecify.annotations.NullMarked;
