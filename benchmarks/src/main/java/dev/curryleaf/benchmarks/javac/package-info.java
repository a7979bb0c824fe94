/** What the processor adds to a compilation. */
@NullMarked
package dev.curryleaf.benchmarks.javac;

import org.jspecify.annotations.NullMarked;
