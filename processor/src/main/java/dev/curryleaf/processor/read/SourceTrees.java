package dev.curryleaf.processor.read;

import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * The checks that need javac's public tree API. Where it cannot be had (ecj, and the wrapped
 * environments of some build tools), each finds nothing.
 */
public interface SourceTrees {
  /** The compiler's trees, if it has any to give. */
  static SourceTrees of(ProcessingEnvironment environment) {
    try {
      return new JavacTrees(environment);
    } catch (IllegalArgumentException | LinkageError unavailable) {
      return new SourceTrees() {};
    }
  }

  /** Whether a top-level class is declared in a file that has another class's name. */
  default boolean isInFileOfAnother(TypeElement topLevel) {
    return false;
  }

  /** Whether the file of a top-level class imports anything of Curryleaf's. */
  default boolean importsCurryleaf(TypeElement topLevel) {
    return false;
  }

  /** Whether a method's body plainly calls that same method. */
  default boolean callsItself(ExecutableElement method) {
    return false;
  }

  /** Warns of each of our annotations inside the local and anonymous classes of a type. */
  default void warnOfLocalClasses(TypeElement topLevel) {}
}
