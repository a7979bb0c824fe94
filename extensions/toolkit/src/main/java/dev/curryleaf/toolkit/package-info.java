/** Ready-made predicates and functions, with their curried, negated and flipped forms. */
@NullMarked
package dev.curryleaf.toolkit;

import org.jspecify.annotations.NullMarked;
