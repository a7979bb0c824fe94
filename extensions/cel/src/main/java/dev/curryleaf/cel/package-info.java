/**
 * Predicates and transforms written in the Common Expression Language. Start at
 * {@link dev.curryleaf.cel.CelRules}.
 */
@NullMarked
package dev.curryleaf.cel;

import org.jspecify.annotations.NullMarked;
