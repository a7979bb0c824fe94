/** Nested lists and maps: paths, deep equality, copies, differences and shapes. */
@NullMarked
package dev.curryleaf.toolkit.tree;

import org.jspecify.annotations.NullMarked;
