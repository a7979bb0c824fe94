package dev.curryleaf.internal.print;

import org.jspecify.annotations.Nullable;

/** Marks an array whose elements {@link CallText} prints as separate arguments. */
public record Varargs(@Nullable Object array) {}
