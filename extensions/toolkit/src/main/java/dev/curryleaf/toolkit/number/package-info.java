/**
 * Tests and arithmetic on numbers, and bitmasks. Where a function exists for several number types
 * and no bound operand can choose between them, {@code int} has the bare name and the others end in
 * {@code Long} or {@code Double}.
 */
@NullMarked
package dev.curryleaf.toolkit.number;

import org.jspecify.annotations.NullMarked;
