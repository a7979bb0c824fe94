/** Reads elements into the model. Nothing here reports a problem. */
@NullMarked
package dev.curryleaf.processor.read;

import org.jspecify.annotations.NullMarked;
