/**
 * The types of curried steps and predicates, and their combinators.
 *
 * <p>A step that takes or returns {@code int}, {@code long} or {@code double} is both the JDK's
 * primitive interface and its boxed one. Every method here throws {@link NullPointerException} at
 * once when given a null function. Combinators are immutable, and as safe to share between threads
 * as their parts.
 *
 * <p>Some operations on primitive steps have names of their own, such as {@code composeInt},
 * {@code andThenToInt} and {@code IntOp.memoized}. An overload, or a narrower result, would change
 * how Java reads a lambda in programs that use the boxed operation.
 */
@NullMarked
package dev.curryleaf.function;

import org.jspecify.annotations.NullMarked;
