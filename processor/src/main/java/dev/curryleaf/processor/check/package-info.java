/** Checks what annotations ask for, and turns it into models and findings. */
@NullMarked
package dev.curryleaf.processor.check;

import org.jspecify.annotations.NullMarked;
