package dev.curryleaf.processor.plugin;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.Tree;
import dev.curryleaf.processor.compiler.Members;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Spells classes, types and code for messages: without packages or annotations, on one line. */
final class Spelling {
  private static final int LONGEST_EXPRESSION = 40;

  private Spelling() {}

  /** {@code Outer.Inner} */
  static String of(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? of(outer) + "." + type.getSimpleName()
        : type.getSimpleName().toString();
  }

  /** {@code find(List<String>, int)} */
  static String of(ExecutableElement method) {
    return method.getSimpleName()
        + list(method.getParameters().stream().map(parameter -> of(parameter.asType())));
  }

  /** {@code Outer.Inner.find} */
  static String withOwner(ExecutableElement method) {
    return of(Members.declaringType(method)) + "." + method.getSimpleName();
  }

  static String of(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> ofDeclared((DeclaredType) type);
      case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case WILDCARD -> ofWildcard((WildcardType) type);
      default -> type.toString();
    };
  }

  /** The expression, or {@code ...} if it is too long to repeat. */
  static String of(Tree expression) {
    String text = expression.toString();
    return text.length() > LONGEST_EXPRESSION || text.contains("\n") ? "..." : text;
  }

  /** {@code (a, b)} */
  static String list(Stream<String> items) {
    return items.collect(joining(", ", "(", ")"));
  }

  /** Names for the parameters of a lambda that calls the method. */
  static List<String> parameterNames(ExecutableElement method) {
    return method.getParameters().stream()
        .map(each -> each.getSimpleName().toString())
        .toList();
  }

  private static String ofDeclared(DeclaredType type) {
    String name = of((TypeElement) type.asElement());
    return type.getTypeArguments().isEmpty()
        ? name
        : type.getTypeArguments().stream()
            .map(Spelling::of)
            .collect(joining(", ", name + "<", ">"));
  }

  private static String ofWildcard(WildcardType type) {
    if (type.getExtendsBound() != null) {
      return "? extends " + of(type.getExtendsBound());
    }
    return type.getSuperBound() == null ? "?" : "? super " + of(type.getSuperBound());
  }
}
