/** Writes companions and their forms. */
@NullMarked
package dev.curryleaf.processor.write.form;

import org.jspecify.annotations.NullMarked;
