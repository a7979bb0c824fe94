package dev.curryleaf.processor.check.memo;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Reports what a class cannot get, where its author asked for nothing or can change nothing. These
 * are notes, which {@code @SuppressWarnings("curryleaf:ID")} silences.
 */
record Notes(TypeElement host, Findings findings) {
  void add(Problem problem, Element site, Object... details) {
    boolean silenced = Members.withEnclosingTypes(site).stream()
        .flatMap(each -> KnownAnnotation.SUPPRESS_WARNINGS.on(each).stream())
        .anyMatch(names -> names.list("value", String.class).contains("curryleaf:" + problem.id()));
    if (!silenced) {
      findings.add(problem, site, details);
    }
  }

  /** Gives each of these errors as a reason why something inherited is not cached. */
  void addUncached(Findings errors) {
    for (String message : errors.errorMessages()) {
      String withoutId = message.substring(message.indexOf(' ') + 1);
      add(Problem.INHERITED_NOT_CACHED, host, host.getSimpleName(), withoutId);
    }
  }
}
