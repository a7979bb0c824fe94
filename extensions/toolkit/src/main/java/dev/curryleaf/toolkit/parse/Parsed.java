package dev.curryleaf.toolkit.parse;

/**
 * A value read from part of a text.
 *
 * @param value the value
 * @param end the offset just after what was read
 * @param <T> the type of the value
 */
public record Parsed<T>(T value, int end) {}
