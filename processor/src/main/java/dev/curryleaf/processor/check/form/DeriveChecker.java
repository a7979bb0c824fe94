package dev.curryleaf.processor.check.form;

import static java.util.stream.Collectors.joining;

import dev.curryleaf.processor.check.Obstacles;
import dev.curryleaf.processor.check.memo.CachedMethodChecker;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.model.form.Clashes;
import dev.curryleaf.processor.model.form.NegationNames;
import dev.curryleaf.processor.model.form.Request;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.read.Inheritance;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.form.Derivation;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Checks a class's {@code @Derive} annotations. */
public final class DeriveChecker {
  private record Candidate(ExecutableElement element, Method method) {}

  private record Identity(TypeElement from, ExecutableElement element, boolean subjectLast) {}

  /** A listed name, which must end up with a final form. */
  private record Listed(String text, String from, List<Request> requests, String choices) {}

  private final Viewpoint viewpoint;
  private final Findings findings;
  private final Map<Identity, Request> requests = new LinkedHashMap<>();
  private final List<Listed> listed = new ArrayList<>();

  /** Checks for the viewpoint's host. */
  public DeriveChecker(Viewpoint viewpoint, Findings findings) {
    this.viewpoint = viewpoint;
    this.findings = findings;
  }

  /** The requests that can be met; the others become findings. */
  public List<Request> check(List<Derivation> derivations) {
    derivations.forEach(this::checkOne);
    return List.copyOf(requests.values());
  }

  private void checkOne(Derivation derivation) {
    TypeMirror type = derivation.from();
    if (type.getKind() != TypeKind.DECLARED) {
      findings.add(Problem.DERIVE_NOT_A_CLASS, viewpoint.host(), type);
      return;
    }
    TypeElement from = Hierarchy.elementOf(type);
    if (!viewpoint.canSee(from)) {
      findings.add(Problem.INACCESSIBLE_TYPE, viewpoint.host(), "@Derive", briefName(from));
      return;
    }
    boolean subjectLast = derivation.subjectLast();
    List<String> names = derivation.methods();
    if (names.isEmpty()) {
      List<ExecutableElement> declared = ElementFilter.methodsIn(from.getEnclosedElements());
      request(from, candidates(from, declared), subjectLast);
      return;
    }
    List<ExecutableElement> all =
        Inheritance.methodsOf(from, viewpoint.compilation().elements());
    names.forEach(text -> pickListed(from, all, text, subjectLast));
  }

  /** Reports each listed name whose methods all lost their final forms. */
  public void checkListed(Map<Request, Clashes.Loss> lost) {
    for (Listed each : listed) {
      if (each.requests.stream().allMatch(lost::containsKey)) {
        Clashes.Loss loss = Objects.requireNonNull(lost.get(each.requests.get(0)));
        String reason = loss.form().brief() + " clashes with " + loss.rival();
        findings.add(
            Problem.DERIVE_NO_FORM, viewpoint.host(), each.text, each.from, reason, each.choices);
      }
    }
  }

  private void pickListed(
      TypeElement from, List<ExecutableElement> all, String text, boolean subjectLast) {
    MethodSelector selector = MethodSelector.parse(text);
    List<Candidate> namesakes = candidates(
        from,
        all.stream()
            .filter(m -> m.getSimpleName().contentEquals(selector.name()))
            .toList());
    List<Candidate> picked =
        namesakes.stream().filter(c -> selector.picks(c.method)).toList();
    Stream<String> choices = namesakes.isEmpty()
        ? all.stream()
            .filter(DeriveChecker::isPublic)
            .map(m -> m.getSimpleName().toString())
        : namesakes.stream().map(candidate -> candidate.method.brief());
    String choiceList = choices.distinct().sorted().collect(joining(", "));
    List<Request> made = request(from, picked, subjectLast);
    if (picked.isEmpty()) {
      findings.add(
          Problem.DERIVE_UNKNOWN_METHOD, viewpoint.host(), briefName(from), text, choiceList);
    } else if (made.isEmpty()) {
      String reason =
          picked.get(0).method.arity() == 0 ? "it has no operand" : "generated code cannot call it";
      findings.add(
          Problem.DERIVE_NO_FORM, viewpoint.host(), text, briefName(from), reason, choiceList);
    } else {
      listed.add(new Listed(text, briefName(from), made, choiceList));
    }
  }

  /** The public ones, in an order that does not depend on the compiler. */
  private List<Candidate> candidates(TypeElement from, List<ExecutableElement> methods) {
    Map<String, Candidate> bySignature = new TreeMap<>();
    for (ExecutableElement element : methods) {
      try {
        if (isPublic(element)) {
          Method method = MethodReader.read(viewpoint, from, element);
          bySignature.putIfAbsent(method.erasedKey(), new Candidate(element, method));
        }
      } catch (MissingTypeException missing) {
        // A class that only a jar names is an optional dependency: skip its method, do not wait.
        if (viewpoint.compilation().isFromSource(Members.declaringType(element))) {
          throw missing;
        }
      }
    }
    return List.copyOf(bySignature.values());
  }

  private List<Request> request(TypeElement from, List<Candidate> candidates, boolean subjectLast) {
    return candidates.stream()
        .filter(each -> Obstacles.toForms(viewpoint, each.element, each.method).isEmpty())
        .map(each -> {
          boolean last = subjectLast && !each.method.hasReceiver();
          return requests.computeIfAbsent(
              new Identity(from, each.element, last && each.method.arity() > 1),
              identity -> request(each, last));
        })
        .toList();
  }

  private Request request(Candidate candidate, boolean subjectLast) {
    Method method = candidate.method;
    String negation = method.answersYesOrNo() ? NegationNames.of(method.name()) : null;
    int subject = subjectLast ? method.arity() - 1 : 0;
    return new Request(
        method,
        viewpoint.host(),
        method.name(),
        subject,
        true,
        negation,
        null,
        false,
        false,
        null,
        CachedMethodChecker.companionToCall(viewpoint, candidate.element, method, findings)
            .orElse(null));
  }

  private static boolean isPublic(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.PUBLIC);
  }

  private String briefName(TypeElement type) {
    return Names.brief(viewpoint.compilation().factsOf(type).name());
  }
}
