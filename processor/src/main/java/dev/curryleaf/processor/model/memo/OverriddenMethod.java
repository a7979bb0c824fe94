package dev.curryleaf.processor.model.memo;

import dev.curryleaf.processor.model.type.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method that a caching subclass or wrapper overrides.
 *
 * @param cache null if it always calls the original
 * @param invalidations what it drops once the original has succeeded
 */
public record OverriddenMethod(
    Method method,
    RepeatedAnnotations annotations,
    @Nullable CachedMethod cache,
    List<Invalidation> invalidations) {}
