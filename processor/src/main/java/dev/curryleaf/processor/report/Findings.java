package dev.curryleaf.processor.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/**
 * Collects what is wrong with one class. Nothing is printed until the class has been read whole, as
 * one that has to wait for a type is read again.
 */
public final class Findings {
  private record Finding(Problem problem, Element site, String message) {}

  private final Set<Finding> findings = new LinkedHashSet<>();
  private long errorCount;

  /** Adds a finding. */
  public void add(Problem problem, Element site, Object... details) {
    findings.add(new Finding(problem, site, problem.message(details)));
    errorCount += problem.kind() == Diagnostic.Kind.ERROR ? 1 : 0;
  }

  /** Adds a failure of our own, in place of a stack trace. */
  public void addBug(Element type, RuntimeException bug) {
    StackTraceElement[] frames = bug.getStackTrace();
    String where = frames.length == 0 ? "" : " in " + frames[0];
    add(Problem.INTERNAL_ERROR, type, type.getSimpleName(), bug + where);
  }

  /** Adds the findings of another; one that two checks made counts once. */
  public void addAll(Findings other) {
    findings.addAll(other.findings);
    errorCount += other.errorCount;
  }

  /** Grows with each error, so a check can tell whether its part added any. */
  public long errorCount() {
    return errorCount;
  }

  /** The whole message of each error. */
  public List<String> errorMessages() {
    return findings.stream()
        .filter(finding -> finding.problem.kind() == Diagnostic.Kind.ERROR)
        .map(Finding::message)
        .toList();
  }

  /** Where findings go in the end. */
  public interface Printer {
    /** Shows one of them. */
    void print(Diagnostic.Kind kind, String message, Element site);
  }

  /** Hands the findings to the compiler. */
  public void printTo(Printer printer) {
    for (Finding finding : findings) {
      printer.print(finding.problem.kind(), finding.message, finding.site);
    }
  }
}
