package dev.curryleaf.processor.check.form;

import static java.util.stream.Collectors.toMap;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.check.memo.CachedMethodChecker;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.model.form.Clashes;
import dev.curryleaf.processor.model.form.Companion;
import dev.curryleaf.processor.model.form.Form;
import dev.curryleaf.processor.model.form.Request;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.read.HostReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.form.Derivation;
import dev.curryleaf.processor.read.form.FormAnnotations;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Gathers all that a type asks to have in its companion, and reports what it cannot have. */
public final class CompanionPlanner {
  private static final int MOST_NAMED_IN_NOTE = 10;

  private final Viewpoint viewpoint;
  private final TypeElement host;
  private final Findings findings;

  public CompanionPlanner(Viewpoint viewpoint, Findings findings) {
    this.viewpoint = viewpoint;
    this.host = viewpoint.host();
    this.findings = findings;
  }

  /** The companion, with the forms of every sound method even if others are not. */
  public Optional<Companion> plan() {
    CachedMethodChecker caches = new CachedMethodChecker(viewpoint, findings);
    Map<ExecutableElement, CachedMethod> cached = caches.readForCompanion();
    FormAnnotations own = new FormAnnotations(viewpoint);
    List<Derivation> derivations = Derivation.on(host);
    DeriveChecker derived = new DeriveChecker(viewpoint, findings);
    List<Request> requests =
        new ArrayList<>(new RequestChecker(viewpoint, own, cached, findings).check());
    requests.addAll(derived.check(derivations));
    if (!own.anyAsked() && derivations.isEmpty() && !caches.anyInCompanion()) {
      if (KnownAnnotation.COMPANION.isOn(host)) {
        findings.add(Problem.UNUSED_COMPANION, host, host.getSimpleName());
      }
      return Optional.empty();
    }
    Map<String, String> handles = cached.values().stream()
        .collect(toMap(
            each -> each.handleName() + "()",
            each -> "the cache handle of " + each.method().name(),
            (a, b) -> a));
    Clashes clashes = Clashes.settle(
        requests.stream().flatMap(request -> request.forms().stream()).toList(), handles);
    derived.checkListed(clashes.losses().stream()
        .collect(toMap(loss -> loss.form().variant().request(), loss -> loss, (a, b) -> a)));
    List<String> leftOut = reportLosses(clashes.losses());

    String name = viewpoint.companionName();
    if (!Names.isClassName(name)) {
      findings.add(Problem.INVALID_NAME, host, name, "class");
      return Optional.empty();
    }
    if (findings.errorCount() == 0 && !leftOut.isEmpty()) {
      findings.add(Problem.FORMS_LEFT_OUT, host, name, abridge(leftOut));
    } else if (findings.errorCount() == 0 && requests.isEmpty()) {
      findings.add(Problem.NOTHING_FITS, host, host.getSimpleName());
    }
    return Optional.of(new Companion(
        viewpoint.sibling(name), HostReader.read(viewpoint), clashes.usable(), leftOut));
  }

  /** Reports the losses that are errors, and returns the methods that had the others. */
  private List<String> reportLosses(List<Clashes.Loss> losses) {
    ClassName hostName = viewpoint.compilation().factsOf(host).name();
    Set<Request> reported = new HashSet<>();
    SortedSet<String> leftOut = new TreeSet<>();
    for (Clashes.Loss loss : losses) {
      Form form = loss.form();
      Request request = form.variant().request();
      if (!form.isRequired()) {
        leftOut.add(
            form.method().briefFrom(hostName) + (form.variant().flipped() ? " flipped" : ""));
      } else if (reported.add(request)) {
        Problem problem = form.isCachedEntry() ? Problem.CACHE_NAME_CLASH : Problem.FORM_CLASH;
        findings.add(problem, request.site(), form.method().brief(), form.brief(), loss.rival());
      }
    }
    return List.copyOf(leftOut);
  }

  private static String abridge(List<String> methods) {
    int more = methods.size() - MOST_NAMED_IN_NOTE;
    return more <= 0
        ? String.join(", ", methods)
        : String.join(", ", methods.subList(0, MOST_NAMED_IN_NOTE)) + " and " + more
            + " more, listed in its Javadoc";
  }
}
