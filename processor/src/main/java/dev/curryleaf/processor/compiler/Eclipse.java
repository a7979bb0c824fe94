package dev.curryleaf.processor.compiler;

import javax.annotation.processing.ProcessingEnvironment;

/** Recognizes Eclipse's compiler. */
public final class Eclipse {
  private Eclipse() {}

  /** Whether the compiler is ecj, in an editor or not. */
  public static boolean isCompiler(ProcessingEnvironment environment) {
    return environment.getElementUtils().getClass().getName().startsWith("org.eclipse.");
  }

  /** Whether it is run by the builder of the Eclipse IDE or of its language server. */
  static boolean isEditor(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.eclipse.jdt.internal.apt.pluggable.");
  }
}
