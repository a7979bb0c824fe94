/**
 * The types of curried steps and predicates, and their combinators.
 *
 * <p>A step that takes or returns {@code int}, {@code long} or {@code double} is both the JDK's
 * primitive interface and its boxed one. Every method here throws {@link NullPointerException} at
 * once when given a null function. Combinators are immutable, and as safe to share between threads
 * as their parts.
 */
@NullMarked
package dev.curryleaf.function;

import org.jspecify.annotations.NullMarked;
