/** Generated predicates and steps beside lambdas. A benchmark is named for its form and holder. */
@NullMarked
package dev.curryleaf.benchmarks.compose;

import org.jspecify.annotations.NullMarked;
