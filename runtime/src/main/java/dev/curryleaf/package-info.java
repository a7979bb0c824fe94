/**
 * The annotations that ask the compiler for curried, negated, flipped and cached forms.
 *
 * <p>None is {@code @Documented}, since javac would then warn of each use on a module's exported
 * API unless that module required this one transitively.
 */
@NullMarked
package dev.curryleaf;

import org.jspecify.annotations.NullMarked;
