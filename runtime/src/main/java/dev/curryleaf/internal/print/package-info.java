/** Prints the calls that generated predicates stand for. The module does not export it. */
@NullMarked
package dev.curryleaf.internal.print;

import org.jspecify.annotations.NullMarked;
