package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Sorts out, in one round, the classes that have nothing to do with Curryleaf. Every class of every
 * build passes through here, so it reads no signature and looks at each supertype once.
 */
public final class RelevantTypes {
  private final Map<TypeElement, Boolean> passesOnCaches = new HashMap<>();

  private RelevantTypes() {}

  /**
   * Of these top-level types and the types inside them, those that have one of our annotations or
   * could inherit a cached method.
   */
  public static List<TypeElement> in(List<TypeElement> roots) {
    RelevantTypes relevant = new RelevantTypes();
    List<TypeElement> found = new ArrayList<>();
    for (TypeElement root : roots) {
      for (TypeElement type : Members.withMemberTypes(root)) {
        if (firstAnnotated(type).isPresent() || relevant.mayInheritCaches(type)) {
          found.add(type);
        }
      }
    }
    return found;
  }

  /** The type, or else its first member or parameter, that has one of our annotations. */
  public static Optional<Element> firstAnnotated(TypeElement type) {
    if (isAnnotated(type)) {
      return Optional.of(type);
    }
    for (Element member : type.getEnclosedElements()) {
      if (!(member instanceof TypeElement) && isAnnotated(member)) {
        return Optional.of(member);
      } else if (member instanceof ExecutableElement executable) {
        for (Element parameter : executable.getParameters()) {
          if (isAnnotated(parameter)) {
            return Optional.of(parameter);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isAnnotated(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (KnownAnnotation.nameOf(annotation).startsWith("dev.curryleaf.")) {
        return true;
      }
    }
    return false;
  }

  private boolean mayInheritCaches(TypeElement type) {
    for (TypeMirror supertype : Hierarchy.directSupertypes(type)) {
      if (supertype.getKind() != TypeKind.DECLARED
          || passesOnCaches(Hierarchy.elementOf(supertype))) {
        return true;
      }
    }
    return false;
  }

  private boolean passesOnCaches(TypeElement type) {
    // False is entered before the search, so that a cycle of supertypes in faulty code ends it.
    Boolean known = passesOnCaches.putIfAbsent(type, false);
    if (known != null) {
      return known;
    }
    boolean passes = declaresInstanceCaches(type) || (!isOfJdk(type) && mayInheritCaches(type));
    passesOnCaches.put(type, passes);
    return passes;
  }

  /** Whether the type itself declares a {@code @Memoized} instance method. */
  public static boolean declaresInstanceCaches(TypeElement type) {
    if (!isOfJdk(type)) {
      for (Element member : type.getEnclosedElements()) {
        if (member.getKind() == ElementKind.METHOD
            && KnownAnnotation.MEMOIZED.isOn(member)
            && !Members.isStatic(member)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isOfJdk(TypeElement type) {
    return type.getQualifiedName().toString().startsWith("java.");
  }
}
