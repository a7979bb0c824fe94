/** Asks the compiler about elements and trees, and evens out how compilers differ. */
@NullMarked
package dev.curryleaf.processor.compiler;

import org.jspecify.annotations.NullMarked;
