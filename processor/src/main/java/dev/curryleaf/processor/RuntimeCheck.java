package dev.curryleaf.processor;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Tells users who have the processor but not its runtime, or another version of it. */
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

  /** Whether code generated for the type would find what it calls in the runtime. */
  static boolean matches(Compilation compilation, TypeElement user, Findings findings) {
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
