package dev.curryleaf.processor.read.memo;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.ResultRule;
import dev.curryleaf.processor.model.type.Deprecation;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.read.Inheritance;
import dev.curryleaf.processor.read.TypeReader;
import dev.curryleaf.processor.read.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The methods that could be asked about a cached method's results. */
public final class ResultMethods {
  private static final Set<String> FUTURES =
      Set.of("java.util.concurrent.CompletableFuture", "java.util.concurrent.CompletionStage");

  /**
   * One of them.
   *
   * @param receiver the result's type that has the method; null for a method of the cached method's
   *     own class
   */
  public record Candidate(
      ExecutableElement method, @Nullable TypeMirror receiver) {
    /** Its name. */
    public String name() {
      return method.getSimpleName().toString();
    }

    TypeMirror parameter() {
      return method.getParameters().get(0).asType();
    }
  }

  private final Viewpoint viewpoint;
  private final Types types;
  private final TypeVariables variables;
  private final TypeElement declaring;
  private final TypeMirror value;

  /** Takes the declaration that has the {@code @Memoized}, and the method as it is cached. */
  public ResultMethods(Viewpoint viewpoint, ExecutableElement annotated, Method cached) {
    this.viewpoint = viewpoint;
    this.types = viewpoint.compilation().types();
    this.variables = new TypeVariables(types);
    this.declaring = Members.declaringType(annotated);
    TypeMirror result = annotated.getReturnType();
    this.value =
        CachedMethod.isWatchedFuture(cached.signature().result()) ? valueOf(result) : result;
  }

  /** The methods of the cached method's class, fit or not, then those of its result. */
  public List<Candidate> all() {
    Elements elements = viewpoint.compilation().elements();
    List<Candidate> all = new ArrayList<>();
    Stream.concat(
            ElementFilter.methodsIn(declaring.getEnclosedElements()).stream(),
            Inheritance.methodsOf(declaring, elements).stream())
        .distinct()
        .forEach(method -> all.add(new Candidate(method, null)));
    for (TypeMirror bound : TypeVariables.boundsOf(boxedValue())) {
      if (bound.getKind() == TypeKind.DECLARED) {
        Inheritance.methodsOf(Hierarchy.elementOf(bound), elements).stream()
            .filter(method -> !Members.isStatic(method))
            .forEach(method -> all.add(new Candidate(method, variables.widen(bound))));
      }
    }
    return all;
  }

  /** Whether the method can be given a result, as its argument or its receiver. */
  public boolean takesResult(Candidate candidate) {
    int parameters = candidate.method.getParameters().size();
    if (candidate.receiver != null) {
      return parameters == 0;
    }
    return parameters == 1
        && (candidate.parameter().getKind() == TypeKind.TYPEVAR
                ? TypeVariables.boundsOf(candidate.parameter())
                : List.of(candidate.parameter()))
            .stream().allMatch(wanted -> types.isAssignable(value, variables.widen(wanted)));
  }

  /** What the method returns, when it is called on the result if it is one of the result's. */
  public TypeMirror answerOf(Candidate candidate) {
    TypeMirror declared = candidate.method.getReturnType();
    return declared.getKind() == TypeKind.TYPEVAR && candidate.receiver instanceof DeclaredType on
        ? ((ExecutableType) types.asMemberOf(on, candidate.method)).getReturnType()
        : declared;
  }

  /** Of static methods that take the result, the one that a call in Java would pick. */
  public Optional<Candidate> mostSpecific(List<Candidate> overloads) {
    List<Candidate> withoutBoxing = overloads.stream()
        .filter(
            each -> each.parameter().getKind().isPrimitive() == value.getKind().isPrimitive())
        .toList();
    List<Candidate> rivals = withoutBoxing.isEmpty() ? overloads : withoutBoxing;
    return rivals.stream()
        .filter(one -> rivals.stream()
            .allMatch(other ->
                types.isSubtype(types.erasure(one.parameter()), types.erasure(other.parameter()))))
        .findFirst();
  }

  /** How to call a method that fits. */
  public ResultRule read(Candidate candidate) {
    Compilation compilation = viewpoint.compilation();
    TypeReader reader = new TypeReader(viewpoint);
    Deprecation deprecation = compilation.deprecationOf(candidate.method);
    if (candidate.receiver != null) {
      return new ResultRule(
          null, candidate.name(), reader.read(candidate.receiver), null, deprecation, false);
    }
    TypeMirror parameter = candidate.parameter();
    boolean primitive = parameter.getKind().isPrimitive();
    boolean generic = TypeVariables.occurIn(parameter);
    boolean erased = generic && TypeVariables.occurIn(value);
    TypeMirror held = primitive || generic ? boxedValue() : parameter;
    Type result = reader.read(erased ? types.erasure(parameter) : variables.widen(held));
    if (viewpoint.firstHidden(Stream.of(result)).isPresent()) {
      // Only the parameter's type can be hidden, such as a private interface of the result's.
      result = reader.read(variables.widen(boxedValue()));
    }
    return new ResultRule(
        compilation.factsOf(declaring),
        candidate.name(),
        result,
        primitive ? new Type.Primitive(parameter.getKind(), List.of()) : null,
        deprecation,
        erased && result.classes().anyMatch(Type.Declared::isRaw));
  }

  private TypeMirror boxedValue() {
    return value.getKind().isPrimitive()
        ? types.boxedClass((PrimitiveType) value).asType()
        : value;
  }

  /** The result, or the value of a future. */
  private TypeMirror valueOf(TypeMirror result) {
    if (result.getKind() != TypeKind.DECLARED
        || !FUTURES.contains(Hierarchy.elementOf(result).getQualifiedName().toString())) {
      return result;
    }
    TypeMirror argument =
        ((DeclaredType) result).getTypeArguments().stream().findFirst().orElse(null);
    if (argument != null && argument.getKind() == TypeKind.WILDCARD) {
      argument = ((WildcardType) argument).getExtendsBound();
    }
    return argument != null
        ? argument
        : viewpoint
            .compilation()
            .find("java.lang.Object", declaring)
            .orElseThrow()
            .asType();
  }
}
