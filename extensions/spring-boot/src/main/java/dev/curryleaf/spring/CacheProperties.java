package dev.curryleaf.spring;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code curryleaf.caches.NAME}, which IDEs complete from this record. A limit
 * can be set only if the method's {@code @Memoized} declares it.
 *
 * @param enabled whether results are kept; with false, every call runs the method
 * @param maxSize the most results to keep
 * @param expireAfterWrite how long a result lasts after it was computed
 * @param expireAfterAccess how long a result lasts after it was last used
 * @param refreshAfterWrite the age from which a result is recomputed in the background
 */
public record CacheProperties(
    @Nullable Boolean enabled,
    @Nullable Long maxSize,
    @Nullable Duration expireAfterWrite,
    @Nullable Duration expireAfterAccess,
    @Nullable Duration refreshAfterWrite) {}
