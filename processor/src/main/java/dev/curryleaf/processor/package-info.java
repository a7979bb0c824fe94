/** The annotation processor. Nothing here or below is API. */
@NullMarked
package dev.curryleaf.processor;

import org.jspecify.annotations.NullMarked;
