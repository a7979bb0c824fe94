package dev.curryleaf.processor.compiler;

import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Elements;

/** Spells a method's parameters as class files do, which tells overloads apart in any compiler. */
public final class Descriptors {
  private Descriptors() {}

  /** {@code email(Ljava/lang/String;I)}: the name and the descriptor, less its result. */
  public static String of(ExecutableElement method, Elements elements) {
    StringBuilder text = new StringBuilder(method.getSimpleName()).append('(');
    method.getParameters().forEach(parameter -> text.append(of(parameter.asType(), elements)));
    return text.append(')').toString();
  }

  private static String of(TypeMirror type, Elements elements) {
    return switch (type.getKind()) {
      case BOOLEAN -> "Z";
      case LONG -> "J";
      case BYTE, CHAR, SHORT, INT, FLOAT, DOUBLE -> type.getKind().name().substring(0, 1);
      case ARRAY -> "[" + of(((ArrayType) type).getComponentType(), elements);
      case DECLARED ->
        "L" + elements.getBinaryName(Hierarchy.elementOf(type)).toString().replace('.', '/') + ";";
      case TYPEVAR -> {
        List<? extends TypeMirror> bounds =
            ((TypeParameterElement) ((TypeVariable) type).asElement()).getBounds();
        yield bounds.isEmpty() ? "Ljava/lang/Object;" : of(bounds.get(0), elements);
      }
      default -> "?";
    };
  }
}
