/** Reads and checks what {@code @Memoized} asks for. */
@NullMarked
package dev.curryleaf.processor.read.memo;

import org.jspecify.annotations.NullMarked;
