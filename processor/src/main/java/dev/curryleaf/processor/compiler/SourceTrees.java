package dev.curryleaf.processor.compiler;

import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The checks that need javac's public tree API. Where it cannot be had (ecj, and the wrapped
 * environments of some build tools), each makes do without.
 */
public interface SourceTrees {
  /** The compiler's trees, if it has any to give. */
  static SourceTrees of(ProcessingEnvironment environment) {
    try {
      return new JavacTrees(environment);
    } catch (IllegalArgumentException | LinkageError unavailable) {
      return new SourceTrees() {};
    }
  }

  /** A type that the compiler could not resolve, as it is written. */
  record Unresolved(String name, List<? extends TypeMirror> arguments) {}

  /** Whether the compiler has parsed the type, if only because it found it on the source path. */
  default boolean hasSource(TypeElement type) {
    return false;
  }

  /** Whether a top-level class is declared in a file that has another class's name. */
  default boolean isInFileOfAnother(TypeElement topLevel) {
    return false;
  }

  /** The doc comment of a method from source. */
  default @Nullable String docComment(ExecutableElement method, Elements elements) {
    return elements.getDocComment(method);
  }

  /** How an unresolved type in the declarations of a class is written. */
  default Unresolved describe(TypeMirror type, TypeElement host) {
    return type instanceof DeclaredType declared
        ? new Unresolved(
            Hierarchy.elementOf(type).getQualifiedName().toString(), declared.getTypeArguments())
        : new Unresolved(type.toString(), List.of());
  }

  /** An annotation as it is written, which may show a name that its mirror has lost. */
  default String textOf(Element annotated, AnnotationMirror annotation) {
    return annotation.toString();
  }

  /** Whether the file of a top-level class imports anything of Curryleaf's. */
  default boolean importsCurryleaf(TypeElement topLevel) {
    return false;
  }
}
