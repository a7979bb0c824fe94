/**
 * Reads type-use annotations from class files. Before JDK 22 javac shows processors none of them,
 * so a class compiled without its supertype's source would lose that supertype's {@code @Nullable}.
 */
@NullMarked
package dev.curryleaf.processor.compiler.classfile;

import org.jspecify.annotations.NullMarked;
