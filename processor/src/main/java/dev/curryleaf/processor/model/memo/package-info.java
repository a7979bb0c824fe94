/** The model of cached methods and of the classes that hold their caches. */
@NullMarked
package dev.curryleaf.processor.model.memo;

import org.jspecify.annotations.NullMarked;
