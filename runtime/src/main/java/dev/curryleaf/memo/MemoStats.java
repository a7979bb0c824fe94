package dev.curryleaf.memo;

/**
 * What a cache has done so far.
 *
 * @param hits calls answered without running the method, including those that waited for another
 * @param misses calls that ran the method, whether or not it succeeded; refreshes are not calls
 * @param evictions results dropped for size or age; neither invalidations nor a store's own
 */
public record MemoStats(long hits, long misses, long evictions) {}
