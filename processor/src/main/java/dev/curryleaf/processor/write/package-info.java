/** Turns models into source. Nothing here reports a problem or reads an annotation. */
@NullMarked
package dev.curryleaf.processor.write;

import org.jspecify.annotations.NullMarked;
