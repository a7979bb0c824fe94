/** The annotations that ask the compiler for curried, negated, flipped and cached forms. */
@NullMarked
package dev.curryleaf;

import org.jspecify.annotations.NullMarked;
