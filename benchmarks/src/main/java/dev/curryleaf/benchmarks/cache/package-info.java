/** {@code @Memoized} beside other caches. In each class, a benchmark is named for its cache. */
@NullMarked
package dev.curryleaf.benchmarks.cache;

import org.jspecify.annotations.NullMarked;
