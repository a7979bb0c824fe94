/** Checks what {@code @Memoized} asks for. */
@NullMarked
package dev.curryleaf.processor.check.memo;

import org.jspecify.annotations.NullMarked;
