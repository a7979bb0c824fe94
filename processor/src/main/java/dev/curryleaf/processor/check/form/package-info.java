/** Checks what the annotations ask to have in a companion. */
@NullMarked
package dev.curryleaf.processor.check.form;

import org.jspecify.annotations.NullMarked;
