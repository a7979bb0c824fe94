/**
 * Equality, comparisons, intervals and sort orders, for {@code int}, {@code long}, {@code double}
 * and {@link java.lang.Comparable}.
 */
@NullMarked
package dev.curryleaf.toolkit.order;

import org.jspecify.annotations.NullMarked;
