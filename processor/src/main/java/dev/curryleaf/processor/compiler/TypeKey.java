package dev.curryleaf.processor.compiler;

/**
 * Names a type from one round to the next, which the compiler's own elements do not outlive.
 *
 * @param module empty for the unnamed module
 */
public record TypeKey(String module, String canonicalName) {}
