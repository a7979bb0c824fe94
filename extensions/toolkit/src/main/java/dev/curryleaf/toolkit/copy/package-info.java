/** Does the work of {@link dev.curryleaf.toolkit.tree.Copier}. Not exported. */
@NullMarked
package dev.curryleaf.toolkit.copy;

import org.jspecify.annotations.NullMarked;
