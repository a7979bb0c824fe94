package dev.curryleaf.processor.check;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** What keeps a method from having any forms, or a cache. */
public final class Obstacles {
  /** Far above real use, and low enough that every compiler copes with the nested steps. */
  public static final int MAX_OPERANDS = 32;

  /** One reason, with the details for its message. */
  public record Obstacle(Problem problem, List<Object> details) {
    private static Obstacle of(Problem problem, Object... details) {
      return new Obstacle(problem, List.of(details));
    }

    /** Reports it as an error. */
    public void report(Findings findings, Element site) {
      findings.add(problem, site, details.toArray());
    }
  }

  private Obstacles() {}

  /** Why the method cannot have forms; empty if it can. */
  public static List<Obstacle> toForms(
      Viewpoint viewpoint, ExecutableElement element, Method method) {
    List<Obstacle> found = new ArrayList<>(toCalling(viewpoint, element, method));
    if (method.arity() == 0) {
      found.add(Obstacle.of(Problem.NO_OPERANDS, method.brief()));
    }
    return found;
  }

  /** Why the method cannot be cached, whatever its attributes are; empty if it can. */
  public static List<Obstacle> toCaching(
      Viewpoint viewpoint, ExecutableElement element, Method method) {
    List<Obstacle> found = new ArrayList<>(toCalling(viewpoint, element, method));
    if (isKotlinSuspend(method)) {
      found.add(Obstacle.of(Problem.SUSPEND_FUNCTION, method.name()));
    }
    return found;
  }

  /** Kotlin compiles a suspend function to a method whose last parameter is a continuation. */
  private static boolean isKotlinSuspend(Method method) {
    List<Type> parameters = method.declaredParameters();
    return method.signature().result().is(Object.class)
        && !parameters.isEmpty()
        && parameters.get(parameters.size() - 1) instanceof Type.Declared last
        && last.name().canonicalName().equals("kotlin.coroutines.Continuation");
  }

  /** Why generated code cannot declare the method's signature and call it; empty if it can. */
  private static List<Obstacle> toCalling(
      Viewpoint viewpoint, ExecutableElement element, Method method) {
    List<Obstacle> found = new ArrayList<>();
    String name = method.brief();
    TypeElement declaring = Members.declaringType(element);
    if (element.getKind() == ElementKind.CONSTRUCTOR
        && (declaring.getKind() == ElementKind.ENUM
            || declaring.getModifiers().contains(Modifier.ABSTRACT))) {
      found.add(Obstacle.of(Problem.NOT_INSTANTIABLE, name));
    } else if (element.getModifiers().contains(Modifier.PRIVATE)) {
      found.add(
          Obstacle.of(Problem.PRIVATE_METHOD, name, MemoizerLine.asAlternative(element, method)));
    }
    viewpoint
        .firstHidden(Stream.concat(Stream.of(method.owner()), method.signature().types()))
        .ifPresent(t -> found.add(Obstacle.of(Problem.INACCESSIBLE_TYPE, name, Names.brief(t))));
    if (!Names.isIdentifier(method.name())
        || isSignaturePolymorphic(element)
        || (!viewpoint.compilation().isFromSource(declaring) && isPreview(element, method))) {
      found.add(Obstacle.of(Problem.NOT_CALLABLE, name));
    }
    if (method.arity() > MAX_OPERANDS) {
      found.add(Obstacle.of(Problem.TOO_MANY_OPERANDS, name, method.arity(), MAX_OPERANDS));
    }
    return found;
  }

  /**
   * {@code MethodHandle.invoke} and its kin would take a form's varargs array for a single
   * argument.
   */
  private static boolean isSignaturePolymorphic(ExecutableElement element) {
    return element.isVarArgs()
        && element.getModifiers().contains(Modifier.NATIVE)
        && Members.declaringType(element)
            .getQualifiedName()
            .toString()
            .startsWith("java.lang.invoke.");
  }

  private static boolean isPreview(ExecutableElement element, Method method) {
    Stream<Element> classes = method
        .signature()
        .types()
        .flatMap(Type::classes)
        .flatMap(type -> Stream.ofNullable(type.facts().element()));
    return Stream.concat(Stream.of(element), classes)
        .flatMap(each -> Members.withEnclosingTypes(each).stream())
        .anyMatch(KnownAnnotation.PREVIEW::isOn);
  }
}
