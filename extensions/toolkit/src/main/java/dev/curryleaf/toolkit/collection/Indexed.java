package dev.curryleaf.toolkit.collection;

import org.jspecify.annotations.Nullable;

/**
 * An element with its position.
 *
 * @param index the position, counting from 0
 * @param value the element
 * @param <T> the type of the element
 */
public record Indexed<T extends @Nullable Object>(int index, T value) {}
