/**
 * Letter case, diacritics, lines, padding, searching and escaping. Nothing here depends on the
 * default locale.
 */
@NullMarked
package dev.curryleaf.toolkit.text;

import org.jspecify.annotations.NullMarked;
