/** Looks into nested values without recursion, for the other packages. Not exported. */
@NullMarked
package dev.curryleaf.toolkit.nested;

import org.jspecify.annotations.NullMarked;
