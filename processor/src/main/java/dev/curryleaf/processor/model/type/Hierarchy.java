package dev.curryleaf.processor.model.type;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Subtyping between erased types. */
public final class Hierarchy {
  private Hierarchy() {}

  /** The class, then each of its superclasses. */
  public static List<TypeElement> superclasses(TypeElement type) {
    List<TypeElement> chain = new ArrayList<>(List.of(type));
    for (TypeMirror next = type.getSuperclass(); next.getKind() == TypeKind.DECLARED; ) {
      TypeElement superclass = elementOf(next);
      chain.add(superclass);
      next = superclass.getSuperclass();
    }
    return chain;
  }

  /** The superclass, if there is one, then the interfaces that the type itself lists. */
  public static List<TypeMirror> directSupertypes(TypeElement type) {
    List<TypeMirror> direct = new ArrayList<>(type.getInterfaces());
    if (type.getSuperclass().getKind() != TypeKind.NONE) {
      direct.add(0, type.getSuperclass());
    }
    return direct;
  }

  /** The type and all its known supertypes, each once, subtypes before their superclasses. */
  public static Set<TypeElement> supertypes(TypeElement type) {
    Set<TypeElement> found = new LinkedHashSet<>(superclasses(type));
    Deque<TypeElement> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      for (TypeMirror supertype : pending.remove().getInterfaces()) {
        if (supertype.getKind() == TypeKind.DECLARED && found.add(elementOf(supertype))) {
          pending.add(elementOf(supertype));
        }
      }
    }
    return found;
  }

  /** Whether an erased type is the named class or one of its subtypes. */
  public static boolean isA(Type type, String canonicalName) {
    if (!(type instanceof Type.Declared declared)) {
      return false;
    }
    TypeElement element = declared.facts().element();
    return declared.name().canonicalName().equals(canonicalName)
        || (element != null
            && supertypes(element).stream()
                .anyMatch(supertype -> supertype.getQualifiedName().contentEquals(canonicalName)));
  }

  /** The class of a declared type. */
  public static TypeElement elementOf(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }
}
