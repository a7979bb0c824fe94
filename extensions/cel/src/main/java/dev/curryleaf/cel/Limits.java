package dev.curryleaf.cel;

/** The limits that {@link CelRulesBuilder} documents. */
record Limits(int length, int nesting, int iterations, int work) {}
