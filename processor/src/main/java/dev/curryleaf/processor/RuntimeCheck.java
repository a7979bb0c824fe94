package dev.curryleaf.processor;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Tells users whose build lacks what generated code needs: the runtime, and Java 17. */
final class RuntimeCheck {
  /** Kept equal to the project's version by a test. */
  static final String VERSION = "0.2.0";

  private static final String RELEASE = "dev.curryleaf.support.Release";

  private RuntimeCheck() {}

  /** Whether the runtime is there at all. A module that never uses Curryleaf need not have it. */
  static boolean isPresent(Compilation compilation, List<TypeElement> roots, Findings findings) {
    if (roots.isEmpty()
        || compilation.find(KnownAnnotation.CURRIED.className(), roots.get(0)).isPresent()) {
      return true;
    }
    for (TypeElement root : roots) {
      if (compilation.trees().importsCurryleaf(root)) {
        findings.add(Problem.RUNTIME_MISSING, root, VERSION);
        break;
      }
    }
    return false;
  }

  /** Whether code generated for the type would compile, and find what it calls in the runtime. */
  static boolean suits(Compilation compilation, TypeElement user, Findings findings) {
    SourceVersion level = compilation.sourceVersion();
    if (level.compareTo(SourceVersion.RELEASE_17) < 0) {
      findings.add(Problem.RELEASE_TOO_OLD, user, level.name().replace("RELEASE_", ""));
      return false;
    }
    Object runtime = compilation.find(RELEASE, user).stream()
        .flatMap(release -> ElementFilter.fieldsIn(release.getEnclosedElements()).stream())
        .filter(field -> field.getSimpleName().contentEquals("VERSION"))
        .findFirst()
        .map(VariableElement::getConstantValue)
        .orElse("of an unknown version");
    if (!runtime.equals(VERSION)) {
      findings.add(Problem.VERSION_MISMATCH, user, VERSION, runtime);
    }
    return runtime.equals(VERSION);
  }
}
