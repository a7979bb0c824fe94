/** Replays traces and generated patterns through bounded caches. Nothing here is timed. */
@NullMarked
package dev.curryleaf.benchmarks.hitrate;

import org.jspecify.annotations.NullMarked;
