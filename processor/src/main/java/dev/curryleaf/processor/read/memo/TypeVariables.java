package dev.curryleaf.processor.read.memo;

import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.List;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Takes type variables out of types, for code that stands where they are not in scope. */
public record TypeVariables(Types types) {
  /** Whether the type mentions any. */
  public static boolean occurIn(@Nullable TypeMirror type) {
    if (type == null) {
      return false;
    }
    return switch (type.getKind()) {
      case TYPEVAR -> true;
      case ARRAY -> occurIn(((ArrayType) type).getComponentType());
      case WILDCARD ->
        occurIn(((WildcardType) type).getExtendsBound())
            || occurIn(((WildcardType) type).getSuperBound());
      case DECLARED ->
        ((DeclaredType) type).getTypeArguments().stream().anyMatch(TypeVariables::occurIn)
            || occurInOuterOf((DeclaredType) type);
      default -> false;
    };
  }

  /** The types that a value of this type is known to have: a variable's bounds, or just itself. */
  public static List<TypeMirror> boundsOf(TypeMirror type) {
    if (type.getKind() != TypeKind.TYPEVAR) {
      return List.of(type);
    }
    return ((TypeParameterElement) ((TypeVariable) type).asElement())
        .getBounds().stream().flatMap(bound -> boundsOf(bound).stream()).toList();
  }

  /** A supertype of all that the type can be: {@code List<T>} gives {@code List<?>}. */
  public TypeMirror widen(TypeMirror type) {
    if (!occurIn(type)) {
      return type;
    } else if (type.getKind() != TypeKind.DECLARED || occurInOuterOf((DeclaredType) type)) {
      return types.erasure(type);
    }
    return types.getDeclaredType(
        Hierarchy.elementOf(type),
        ((DeclaredType) type)
            .getTypeArguments().stream().map(this::widenArgument).toArray(TypeMirror[]::new));
  }

  private TypeMirror widenArgument(TypeMirror argument) {
    if (!occurIn(argument)) {
      return argument;
    }
    TypeMirror bound = argument.getKind() == TypeKind.WILDCARD
        ? ((WildcardType) argument).getExtendsBound()
        : argument;
    boolean unbounded = bound == null || types.erasure(bound).toString().equals("java.lang.Object");
    return types.getWildcardType(bound == null || unbounded ? null : widen(bound), null);
  }

  private static boolean occurInOuterOf(DeclaredType type) {
    return Members.enclosingInstance(Hierarchy.elementOf(type)).isPresent()
        && occurIn(type.getEnclosingType());
  }
}
