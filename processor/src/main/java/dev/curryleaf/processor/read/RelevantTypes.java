package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.HashMap;
import java.util.Map;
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

  /** Starts with nothing known. */
  public RelevantTypes() {}

  /** Whether the type has one of our annotations, or could inherit a cached method. */
  public boolean mayNeedCode(TypeElement type) {
    if (isAnnotated(type)) {
      return true;
    }
    for (Element member : type.getEnclosedElements()) {
      if (!(member instanceof TypeElement) && isAnnotated(member)) {
        return true;
      } else if (member instanceof ExecutableElement executable) {
        for (Element parameter : executable.getParameters()) {
          if (isAnnotated(parameter)) {
            return true;
          }
        }
      }
    }
    return mayInheritCaches(type);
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
    // Entered first, so that a cycle in faulty code ends.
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
