/** Small programs that use Curryleaf. {@link dev.curryleaf.examples.Demo} runs them all. */
@NullMarked
package dev.curryleaf.examples;

import org.jspecify.annotations.NullMarked;
