/** Results, recursion, iteration, and values that can be observed. */
@NullMarked
package dev.curryleaf.toolkit.control;

import org.jspecify.annotations.NullMarked;
