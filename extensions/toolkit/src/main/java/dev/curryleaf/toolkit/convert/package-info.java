/**
 * Reads numbers, booleans and moments from text, and writes them. A conversion with a plain name
 * takes its whole input or gives nothing; the forgiving one beside it ends in {@code Leniently}.
 */
@NullMarked
package dev.curryleaf.toolkit.convert;

import org.jspecify.annotations.NullMarked;
