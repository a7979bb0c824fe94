/** Functions over lists and maps, a non-empty list and a zipper. */
@NullMarked
package dev.curryleaf.toolkit.collection;

import org.jspecify.annotations.NullMarked;
