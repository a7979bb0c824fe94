package dev.curryleaf.processor.compiler;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Tells when Lombok has finished. In javac it is a processor that changes classes, and what it adds
 * shows only in a later round, which it brings about. In ecj it is an agent that has already run.
 */
public final class Lombok {
  private static final String PROCESSOR = "/lombok/launch/AnnotationProcessorHider.class";
  private static final Set<String> OBJECT_METHODS =
      Set.of("equals", "canEqual", "hashCode", "toString");

  private final boolean onProcessorPath;
  private int roundsToGo;

  /** Starts before the first round. */
  public Lombok(boolean inEclipse) {
    onProcessorPath = !inEclipse && Lombok.class.getResource(PROCESSOR) != null;
  }

  /** Begins a round that brings these types, and says whether any class may still change. */
  public boolean isAtWorkAfter(List<TypeElement> roots) {
    if (onProcessorPath) {
      roundsToGo = Math.max(roundsToGo - 1, 0);
      for (TypeElement root : roots) {
        roundsToGo = Math.max(roundsToGo, roundsFor(root));
      }
    }
    return roundsToGo > 0;
  }

  /** Whether Lombok wrote the method for {@code @EqualsAndHashCode} or {@code @ToString}. */
  public static boolean wroteObjectMethod(ExecutableElement method) {
    return OBJECT_METHODS.contains(method.getSimpleName().toString())
        && method.getAnnotationMirrors().stream()
            .anyMatch(annotation -> KnownAnnotation.nameOf(annotation).equals("lombok.Generated"));
  }

  private static int roundsFor(Element element) {
    int rounds = 0;
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      String name = KnownAnnotation.nameOf(annotation);
      if (name.startsWith("lombok.")) {
        // @Delegate needs resolved types, so Lombok gets to it a round later.
        rounds = Math.max(rounds, name.endsWith(".Delegate") ? 2 : 1);
      }
    }
    if (element instanceof TypeElement) {
      for (Element member : element.getEnclosedElements()) {
        rounds = Math.max(rounds, roundsFor(member));
      }
    }
    return rounds;
  }
}
