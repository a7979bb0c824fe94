/** Reads and checks annotated elements, and says what they ask for. */
@NullMarked
package dev.curryleaf.processor.read;

import org.jspecify.annotations.NullMarked;
