/**
 * The checks that forms and caches share. Checking turns what was read into models and findings.
 */
@NullMarked
package dev.curryleaf.processor.check;

import org.jspecify.annotations.NullMarked;
