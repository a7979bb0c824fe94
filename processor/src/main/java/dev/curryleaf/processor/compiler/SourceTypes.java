package dev.curryleaf.processor.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;

/** The top-level types that one pass of the compiler has been given as source, and when. */
public final class SourceTypes {
  private final Map<String, Integer> roundOf = new HashMap<>();
  private int round;

  /** Starts before the first round. */
  public SourceTypes() {}

  /** Begins a round, which brings these types. */
  public void nextRound(List<TypeElement> roots) {
    round++;
    for (TypeElement root : roots) {
      roundOf.put(root.getQualifiedName().toString(), round);
    }
  }

  boolean contains(TypeElement type) {
    return roundOf.containsKey(fileOf(type));
  }

  boolean isNew(TypeElement type) {
    return roundOf.getOrDefault(fileOf(type), -1) == round;
  }

  private static String fileOf(TypeElement type) {
    return Members.topLevel(type).getQualifiedName().toString();
  }
}
