package dev.curryleaf.processor.check.form;

import static java.util.stream.Collectors.toCollection;

import dev.curryleaf.processor.check.Obstacles;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Lombok;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.form.Request;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads and checks what the annotations on a class and on its own methods ask for. */
public final class RequestChecker {
  private static final List<KnownAnnotation> FORM_MARKS =
      List.of(KnownAnnotation.CURRIED, KnownAnnotation.PREDICATES, KnownAnnotation.FLIPPED);

  private final Viewpoint viewpoint;
  private final Findings findings;
  private final Set<KnownAnnotation> onClass;
  private final Map<ExecutableElement, CachedMethod> cached;

  /** Reads from the viewpoint's host, given the methods that are cached in its companion. */
  public RequestChecker(
      Viewpoint viewpoint, Map<ExecutableElement, CachedMethod> cached, Findings findings) {
    this.cached = cached;
    this.viewpoint = viewpoint;
    this.findings = findings;
    this.onClass = marksOn(viewpoint.host());
  }

  /** Whether the class or any of its methods asks for forms, rightly or not. */
  public boolean anyAsked() {
    return !onClass.isEmpty()
        || Members.executables(viewpoint.host()).stream()
            .anyMatch(m -> !marksOn(m).isEmpty());
  }

  /** The requests that can be met, in source order; the others become findings. */
  public List<Request> read() {
    rejectNamesOnClass();
    List<Request> requests = new ArrayList<>();
    for (ExecutableElement element : Members.executables(viewpoint.host())) {
      read(element)
          .or(() -> Optional.ofNullable(cached.get(element)).map(Request::toCache))
          .ifPresent(requests::add);
    }
    return requests;
  }

  private Optional<Request> read(ExecutableElement element) {
    Set<KnownAnnotation> own = marksOn(element);
    Set<KnownAnnotation> asked = EnumSet.copyOf(own);
    onClass.stream().filter(mark -> reaches(mark, element)).forEach(asked::add);
    List<? extends VariableElement> subjects =
        element.getParameters().stream().filter(KnownAnnotation.SUBJECT::isOn).toList();
    Optional<Request> request =
        asked.isEmpty() ? Optional.empty() : check(element, own, asked, subjects);
    if (request.isEmpty() && own.isEmpty() && subjects.size() == 1) {
      findings.add(Problem.UNUSED_SUBJECT, siteOf(subjects.get(0)), nameOf(element));
    } else if (subjects.size() > 1) {
      findings.add(Problem.SEVERAL_SUBJECTS, siteOf(subjects.get(1)), nameOf(element));
      return Optional.empty();
    }
    return request;
  }

  private Optional<Request> check(
      ExecutableElement element,
      Set<KnownAnnotation> own,
      Set<KnownAnnotation> asked,
      List<? extends VariableElement> subjects) {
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
    FormNames names = FormNames.read(element, findings);
    if (findings.errorCount() > errorsBefore) {
      return Optional.empty();
    }
    boolean predicates = asked.contains(KnownAnnotation.PREDICATES);
    if (predicates && subjects.isEmpty() && subjectIsUnclear(element)) {
      findings.add(Problem.UNCLEAR_SUBJECT, site, method.brief());
    }
    return Optional.of(new Request(
        method,
        site,
        names.name(),
        subjectOf(element, method, subjects),
        asked.contains(KnownAnnotation.CURRIED),
        predicates ? names.negation() : null,
        asked.contains(KnownAnnotation.FLIPPED) ? names.flipped() : null,
        own.contains(KnownAnnotation.CURRIED) || own.contains(KnownAnnotation.PREDICATES),
        own.contains(KnownAnnotation.FLIPPED),
        cache,
        null));
  }

  /** Decided without reading the signature, so that a method passed over is never waited for. */
  private boolean reaches(KnownAnnotation classMark, ExecutableElement element) {
    if (element.getModifiers().contains(Modifier.PRIVATE) || isImplicitObjectMethod(element)) {
      return false;
    } else if (element.getKind() == ElementKind.CONSTRUCTOR) {
      return classMark == KnownAnnotation.CURRIED && isCanonical(element);
    } else if (classMark == KnownAnnotation.FLIPPED) {
      return element.getParameters().size() + (Members.isStatic(element) ? 0 : 1) >= 2;
    }
    TypeMirror result = element.getReturnType();
    return classMark == KnownAnnotation.CURRIED
        || result.getKind() == TypeKind.BOOLEAN
        || (result.getKind() == TypeKind.DECLARED
            && Hierarchy.elementOf(result).getQualifiedName().contentEquals("java.lang.Boolean"));
  }

  /** The author of a record or a Lombok class did not write these, and wants no forms of them. */
  private boolean isImplicitObjectMethod(ExecutableElement element) {
    if (Lombok.wroteObjectMethod(element)) {
      return true;
    }
    TypeElement host = viewpoint.host();
    return host.getKind() == ElementKind.RECORD
        && element.getModifiers().contains(Modifier.FINAL)
        && ElementFilter.methodsIn(Hierarchy.elementOf(host.getSuperclass()).getEnclosedElements())
            .stream()
            .anyMatch(m -> viewpoint.compilation().elements().overrides(element, m, host));
  }

  private boolean isCanonical(ExecutableElement constructor) {
    Types types = viewpoint.compilation().types();
    List<? extends Element> components = viewpoint.host().getRecordComponents();
    List<? extends Element> parameters = constructor.getParameters();
    return viewpoint.host().getKind() == ElementKind.RECORD
        && components.size() == parameters.size()
        && IntStream.range(0, components.size())
            .allMatch(i -> types.isSameType(
                types.erasure(components.get(i).asType()),
                types.erasure(parameters.get(i).asType())));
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

  private static int subjectOf(
      ExecutableElement element, Method method, List<? extends VariableElement> subjects) {
    if (subjects.isEmpty()) {
      return method.hasReceiver() ? 0 : method.arity() - 1;
    }
    return element.getParameters().indexOf(subjects.get(0)) + (method.hasReceiver() ? 1 : 0);
  }

  private void rejectNamesOnClass() {
    for (KnownAnnotation mark : onClass) {
      for (String attribute : List.of("name", "negation")) {
        if (mark.on(viewpoint.host()).flatMap(a -> a.text(attribute)).isPresent()) {
          findings.add(Problem.NAME_ON_TYPE, viewpoint.host(), attribute);
        }
      }
    }
  }

  /** The parameters of a record's implicit constructor have no position of their own. */
  private Element siteOf(VariableElement parameter) {
    return parameter.getEnclosingElement() instanceof ExecutableElement executable
            && executable.getKind() == ElementKind.CONSTRUCTOR
            && isCanonical(executable)
        ? viewpoint.host()
        : parameter;
  }

  private String nameOf(ExecutableElement element) {
    boolean constructor = element.getKind() == ElementKind.CONSTRUCTOR;
    return (constructor ? viewpoint.host() : element).getSimpleName().toString();
  }

  private static Set<KnownAnnotation> marksOn(Element element) {
    return FORM_MARKS.stream()
        .filter(mark -> mark.isOn(element))
        .collect(toCollection(() -> EnumSet.noneOf(KnownAnnotation.class)));
  }
}
