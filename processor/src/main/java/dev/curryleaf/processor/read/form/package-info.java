/** Reads what the annotations that make forms ask for, whether or not it can be had. */
@NullMarked
package dev.curryleaf.processor.read.form;

import org.jspecify.annotations.NullMarked;
