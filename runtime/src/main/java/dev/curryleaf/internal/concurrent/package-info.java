/** Locks, counters and threads for the cache engine. It knows nothing of caches. */
@NullMarked
package dev.curryleaf.internal.concurrent;

import org.jspecify.annotations.NullMarked;
