/** Parser combinators, and readers of text that arrives in chunks. */
@NullMarked
package dev.curryleaf.toolkit.parse;

import org.jspecify.annotations.NullMarked;
