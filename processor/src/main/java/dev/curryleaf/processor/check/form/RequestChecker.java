package dev.curryleaf.processor.check.form;

import dev.curryleaf.processor.check.Obstacles;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.form.Request;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.form.AskedForms;
import dev.curryleaf.processor.read.form.FormAnnotations;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** Checks what the annotations on a class and on its own methods ask for. */
public final class RequestChecker {
  private final Viewpoint viewpoint;
  private final Findings findings;
  private final FormAnnotations annotations;
  private final Map<ExecutableElement, CachedMethod> cached;

  /** Checks the viewpoint's host, given the methods that are cached in its companion. */
  public RequestChecker(
      Viewpoint viewpoint,
      FormAnnotations annotations,
      Map<ExecutableElement, CachedMethod> cached,
      Findings findings) {
    this.cached = cached;
    this.viewpoint = viewpoint;
    this.findings = findings;
    this.annotations = annotations;
  }

  /** The requests that can be met, in source order; the others become findings. */
  public List<Request> check() {
    annotations
        .namesOnClass()
        .forEach(attribute -> findings.add(Problem.NAME_ON_TYPE, viewpoint.host(), attribute));
    List<Request> requests = new ArrayList<>();
    for (ExecutableElement element : Members.executables(viewpoint.host())) {
      check(annotations.of(element))
          .or(() -> Optional.ofNullable(cached.get(element)).map(Request::toCache))
          .ifPresent(requests::add);
    }
    return requests;
  }

  private Optional<Request> check(AskedForms asked) {
    ExecutableElement element = asked.element();
    List<? extends VariableElement> subjects = asked.subjects();
    Optional<Request> request = asked.all().isEmpty() ? Optional.empty() : request(asked);
    if (request.isEmpty() && asked.own().isEmpty() && subjects.size() == 1) {
      findings.add(Problem.UNUSED_SUBJECT, siteOf(subjects.get(0)), nameOf(element));
    } else if (subjects.size() > 1) {
      findings.add(Problem.SEVERAL_SUBJECTS, siteOf(subjects.get(1)), nameOf(element));
      return Optional.empty();
    }
    return request;
  }

  private Optional<Request> request(AskedForms asked) {
    ExecutableElement element = asked.element();
    Set<KnownAnnotation> own = asked.own();
    CachedMethod cache = cached.get(element);
    Method method =
        cache != null ? cache.method() : MethodReader.read(viewpoint, viewpoint.host(), element);
    Element site = Members.siteOf(element);
    List<Obstacles.Obstacle> obstacles = Obstacles.toForms(viewpoint, element, method);
    if (own.isEmpty() && !obstacles.isEmpty()) {
      return Optional.empty();
    }
    long errorsBefore = findings.errorCount();
    obstacles.forEach(obstacle -> obstacle.report(findings, site));
    if (own.contains(KnownAnnotation.PREDICATES) && !method.answersYesOrNo()) {
      String result = method.signature().erasure(method.signature().result()).spell(Names::brief);
      findings.add(Problem.NOT_BOOLEAN, site, method.brief(), result);
    }
    if (own.contains(KnownAnnotation.FLIPPED) && method.arity() == 1) {
      findings.add(Problem.NOTHING_TO_FLIP, site, method.brief());
    }
    FormNames names = FormNames.check(asked, findings);
    if (findings.errorCount() > errorsBefore) {
      return Optional.empty();
    }
    boolean predicates = asked.all().contains(KnownAnnotation.PREDICATES);
    if (predicates && asked.subjects().isEmpty() && subjectIsUnclear(element)) {
      findings.add(Problem.UNCLEAR_SUBJECT, site, method.brief());
    }
    return Optional.of(new Request(
        method,
        site,
        names.name(),
        asked.subjectIn(method),
        asked.all().contains(KnownAnnotation.CURRIED),
        predicates ? names.negation() : null,
        asked.all().contains(KnownAnnotation.FLIPPED) ? names.flipped() : null,
        own.contains(KnownAnnotation.CURRIED) || own.contains(KnownAnnotation.PREDICATES),
        own.contains(KnownAnnotation.FLIPPED),
        cache,
        null));
  }

  private boolean subjectIsUnclear(ExecutableElement element) {
    List<? extends Element> parameters = element.getParameters();
    return Members.isStatic(element)
        && parameters.size() > 1
        && viewpoint
            .compilation()
            .types()
            .isSameType(
                parameters.get(0).asType(),
                parameters.get(parameters.size() - 1).asType());
  }

  /** The parameters of a record's implicit constructor have no position of their own. */
  private Element siteOf(VariableElement parameter) {
    return parameter.getEnclosingElement() instanceof ExecutableElement executable
            && executable.getKind() == ElementKind.CONSTRUCTOR
            && annotations.isCanonical(executable)
        ? viewpoint.host()
        : parameter;
  }

  private String nameOf(ExecutableElement element) {
    boolean constructor = element.getKind() == ElementKind.CONSTRUCTOR;
    return (constructor ? viewpoint.host() : element).getSimpleName().toString();
  }
}
