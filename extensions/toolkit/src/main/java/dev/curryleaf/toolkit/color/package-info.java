/** Reads, writes and mixes CSS colours. */
@NullMarked
package dev.curryleaf.toolkit.color;

import org.jspecify.annotations.NullMarked;
