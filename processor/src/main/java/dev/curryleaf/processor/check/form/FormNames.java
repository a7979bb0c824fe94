package dev.curryleaf.processor.check.form;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.form.NegationNames;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.read.form.AskedForms;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;

/** The names that a method's forms would have, whether or not it asks for each kind. */
record FormNames(String name, String negation, String flipped) {
  /**
   * Takes the names that a method's own annotations give, and reports those that cannot be used.
   */
  static FormNames check(AskedForms asked, Findings findings) {
    ExecutableElement element = asked.element();
    Element site = Members.siteOf(element);
    Optional<String> curried = given(asked, KnownAnnotation.CURRIED, "name", findings);
    Optional<String> predicates = given(asked, KnownAnnotation.PREDICATES, "name", findings);
    if (curried.isPresent() && predicates.isPresent() && !curried.equals(predicates)) {
      findings.add(Problem.CONFLICTING_NAMES, site, curried.get(), predicates.get());
    }
    boolean constructor = element.getKind() == ElementKind.CONSTRUCTOR;
    String name = curried
        .or(() -> predicates)
        .orElse(constructor ? "create" : element.getSimpleName().toString());
    String negation = given(asked, KnownAnnotation.PREDICATES, "negation", findings)
        .orElse(NegationNames.of(name));
    if (negation.equals(name)) {
      findings.add(Problem.NEGATION_IS_NAME, site, name);
    }
    String flipped =
        given(asked, KnownAnnotation.FLIPPED, "name", findings).orElse(name + "Flipped");
    return new FormNames(name, negation, flipped);
  }

  private static Optional<String> given(
      AskedForms asked, KnownAnnotation annotation, String attribute, Findings findings) {
    Optional<String> name = asked.givenName(annotation, attribute);
    if (name.isPresent() && !Names.isIdentifier(name.get())) {
      findings.add(Problem.INVALID_NAME, Members.siteOf(asked.element()), name.get(), "method");
      return Optional.empty();
    }
    return name;
  }
}
