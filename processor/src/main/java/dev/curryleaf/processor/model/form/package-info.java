/** The model of a companion: which forms a method gets, and which survive clashes. */
@NullMarked
package dev.curryleaf.processor.model.form;

import org.jspecify.annotations.NullMarked;
