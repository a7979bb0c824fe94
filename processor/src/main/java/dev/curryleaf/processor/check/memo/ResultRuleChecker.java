package dev.curryleaf.processor.check.memo;

import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.ResultRule;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.TypeText;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.memo.ResultMethods;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds and checks the method that {@code keepIf} or {@code lifetime} names. */
final class ResultRuleChecker {
  /** The attributes, with what their methods must return. */
  enum Attribute {
    KEEP_IF("keepIf", "boolean", "java.lang.Boolean"),
    LIFETIME("lifetime", "Duration", "java.time.Duration");

    final String written;
    private final String answer;
    private final String answerClass;

    Attribute(String written, String answer, String answerClass) {
      this.written = written;
      this.answer = answer;
      this.answerClass = answerClass;
    }

    private boolean accepts(TypeMirror type) {
      return type.getKind() == TypeKind.BOOLEAN
          ? this == KEEP_IF
          : type.getKind() == TypeKind.DECLARED
              && Hierarchy.elementOf(type).getQualifiedName().contentEquals(answerClass);
    }
  }

  private final Viewpoint viewpoint;
  private final TypeElement declaring;
  private final ResultMethods methods;
  private final Attribute attribute;
  private final String value;

  /** Takes the declaration that has the attribute, and the method as it is cached. */
  ResultRuleChecker(
      Viewpoint viewpoint, ExecutableElement annotated, Method cached, Attribute attribute) {
    this.viewpoint = viewpoint;
    this.declaring = Members.declaringType(annotated);
    this.methods = new ResultMethods(viewpoint, annotated, cached);
    this.attribute = attribute;
    this.value = TypeText.brief(CachedMethod.valueOf(cached));
  }

  /** The method of that name; if none fits, that becomes a finding. */
  Optional<ResultRule> check(String name, Element site, Findings findings) {
    List<ResultMethods.Candidate> all = methods.all();
    List<ResultMethods.Candidate> namesakes =
        all.stream().filter(candidate -> candidate.name().equals(name)).toList();
    namesakes.forEach(candidate -> awaitTypesOf(candidate.method()));
    List<ResultMethods.Candidate> fitting =
        namesakes.stream().filter(candidate -> faultOf(candidate).isEmpty()).toList();
    List<ResultMethods.Candidate> statics =
        fitting.stream().filter(candidate -> candidate.receiver() == null).toList();
    Optional<ResultMethods.Candidate> chosen =
        statics.isEmpty() ? fitting.stream().findFirst() : methods.mostSpecific(statics);
    if (chosen.isEmpty()) {
      String fault = fitting.isEmpty()
          ? namesakes.stream()
              .flatMap(candidate -> faultOf(candidate).stream())
              .findFirst()
              .map(text -> "a method that " + text)
              .orElse("no method")
          : "several methods that fit equally well";
      findings.add(
          Problem.BAD_RESULT_METHOD,
          site,
          attribute.written,
          name,
          fault,
          attribute.answer,
          declaring.getSimpleName(),
          value,
          Choices.of(all.stream()
              .filter(candidate -> faultOf(candidate).isEmpty())
              .map(ResultMethods.Candidate::name)));
    }
    return chosen.map(methods::read);
  }

  private void awaitTypesOf(ExecutableElement method) {
    if (Members.declaringType(method).equals(declaring)) {
      MethodReader.read(viewpoint, declaring, method);
    }
  }

  /** Why the attribute cannot name the method; empty if it can. */
  private Optional<String> faultOf(ResultMethods.Candidate candidate) {
    ExecutableElement method = candidate.method();
    boolean ofResult = candidate.receiver() != null;
    if (!ofResult && !Members.isStatic(method)) {
      return Optional.of("is not static");
    } else if (method.getModifiers().contains(Modifier.PRIVATE)) {
      return Optional.of("is private");
    } else if (!attribute.accepts(methods.answerOf(candidate))) {
      return Optional.of("does not return " + attribute.answer);
    } else if (!methods.takesResult(candidate)) {
      return Optional.of(ofResult ? "has parameters" : "does not take " + value + " alone");
    } else if (method.getThrownTypes().stream().anyMatch(this::isChecked)) {
      return Optional.of("throws a checked exception");
    }
    boolean visible = ofResult
        ? viewpoint.canReach(method)
        : viewpoint.canUseStatically(method) && viewpoint.canSee(declaring);
    return visible ? Optional.empty() : Optional.of("cannot be seen from this package");
  }

  private boolean isChecked(TypeMirror thrown) {
    TypeMirror erased = viewpoint.compilation().types().erasure(thrown);
    return erased.getKind() != TypeKind.DECLARED
        || Hierarchy.superclasses(Hierarchy.elementOf(erased)).stream()
            .map(type -> type.getQualifiedName().toString())
            .noneMatch(Set.of("java.lang.RuntimeException", "java.lang.Error")::contains);
  }
}
