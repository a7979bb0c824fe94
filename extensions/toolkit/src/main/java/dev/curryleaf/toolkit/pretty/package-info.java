/** Lays out documents and nested values to fit a width. */
@NullMarked
package dev.curryleaf.toolkit.pretty;

import org.jspecify.annotations.NullMarked;
