package dev.curryleaf.processor.model.memo;

import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Method;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;

/**
 * The annotations that a generated method or constructor takes over from its original, beyond those
 * that its {@link Method} has.
 *
 * @param onParameters those of each parameter, by position
 * @param classes all that the annotations name, each as deprecated as the member that is used
 * @param lost the names of the run-time annotations that generated code cannot write
 */
public record RepeatedAnnotations(
    List<AnnotationMirror> onDeclaration,
    List<List<AnnotationMirror>> onParameters,
    List<ClassFacts> classes,
    List<String> lost) {
  /** For a private helper, which repeats none. */
  public static final RepeatedAnnotations NONE =
      new RepeatedAnnotations(List.of(), List.of(), List.of(), List.of());
}
