package dev.curryleaf.processor.check.form;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.form.NegationNames;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;

/** The names that a method's forms would have, whether or not it asks for each kind. */
record FormNames(String name, String negation, String flipped) {
  /** Reads the names from a method's own annotations, and reports those that cannot be used. */
  static FormNames read(ExecutableElement element, Findings findings) {
    Element site = Members.siteOf(element);
    Optional<String> curried = given(element, KnownAnnotation.CURRIED, "name", findings);
    Optional<String> predicates = given(element, KnownAnnotation.PREDICATES, "name", findings);
    if (curried.isPresent() && predicates.isPresent() && !curried.equals(predicates)) {
      findings.add(Problem.CONFLICTING_NAMES, site, curried.get(), predicates.get());
    }
    boolean constructor = element.getKind() == ElementKind.CONSTRUCTOR;
    String name = curried
        .or(() -> predicates)
        .orElse(constructor ? "create" : element.getSimpleName().toString());
    String negation = given(element, KnownAnnotation.PREDICATES, "negation", findings)
        .orElse(NegationNames.of(name));
    if (negation.equals(name)) {
      findings.add(Problem.NEGATION_IS_NAME, site, name);
    }
    String flipped =
        given(element, KnownAnnotation.FLIPPED, "name", findings).orElse(name + "Flipped");
    return new FormNames(name, negation, flipped);
  }

  private static Optional<String> given(
      ExecutableElement element, KnownAnnotation mark, String attribute, Findings findings) {
    Optional<String> name = mark.on(element).flatMap(annotation -> annotation.text(attribute));
    if (name.isPresent() && !Names.isIdentifier(name.get())) {
      findings.add(Problem.INVALID_NAME, Members.siteOf(element), name.get(), "method");
      return Optional.empty();
    }
    return name;
  }
}
