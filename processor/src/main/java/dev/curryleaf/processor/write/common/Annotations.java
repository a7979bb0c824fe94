package dev.curryleaf.processor.write.common;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.curryleaf.processor.model.type.Hierarchy;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Repeats users' annotations. JavaPoet's own copy loses empty arrays and breaks some numbers. */
public final class Annotations {
  /** JSpecify's {@code @Nullable}. */
  public static final ClassName JSPECIFY_NULLABLE =
      ClassName.get("org.jspecify.annotations", "Nullable");

  /** The same, ready to be written. */
  public static final AnnotationSpec NULLABLE_TYPE =
      AnnotationSpec.builder(JSPECIFY_NULLABLE).build();

  private static final Set<String> NULLABLE = Set.of("Nullable", "CheckForNull");

  private Annotations() {}

  /** Those that allow null, whichever library they are from. */
  public static List<AnnotationMirror> nullable(List<AnnotationMirror> annotations) {
    return annotations.stream()
        .filter(a ->
            NULLABLE.contains(a.getAnnotationType().asElement().getSimpleName().toString()))
        .toList();
  }

  /** Whether an annotation may stand on a parameter. */
  public static boolean fitsParameters(AnnotationMirror annotation) {
    Target target = annotation.getAnnotationType().asElement().getAnnotation(Target.class);
    return target == null || List.of(target.value()).contains(ElementType.PARAMETER);
  }

  /** The annotations as they are written. */
  public static List<AnnotationSpec> of(List<AnnotationMirror> mirrors) {
    return mirrors.isEmpty() ? List.of() : mirrors.stream().map(Annotations::of).toList();
  }

  private static AnnotationSpec of(AnnotationMirror mirror) {
    AnnotationSpec.Builder annotation =
        AnnotationSpec.builder(ClassName.get(Hierarchy.elementOf(mirror.getAnnotationType())));
    mirror
        .getElementValues()
        .forEach((name, value) ->
            annotation.addMember(name.getSimpleName().toString(), value(value.getValue())));
    return annotation.build();
  }

  private static CodeBlock value(Object value) {
    if (value instanceof List<?> values) {
      return values.stream()
          .map(each -> value(((AnnotationValue) each).getValue()))
          .collect(CodeBlock.joining(", ", "{", "}"));
    } else if (value instanceof AnnotationMirror nested) {
      return CodeBlock.of("$L", of(nested));
    } else if (value instanceof VariableElement constant) {
      return CodeBlock.of(
          "$T.$L",
          ClassName.get((TypeElement) constant.getEnclosingElement()),
          constant.getSimpleName());
    } else if (value instanceof TypeMirror type) {
      return CodeBlock.of("$T.class", erased(type));
    } else if (value instanceof String text) {
      return CodeBlock.of("$S", text);
    }
    return CodeBlock.of("$L", primitive(value));
  }

  private static TypeName erased(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return ArrayTypeName.of(erased(((ArrayType) type).getComponentType()));
    }
    return type.getKind() == TypeKind.DECLARED
        ? ClassName.get(Hierarchy.elementOf(type))
        : TypeName.get(type);
  }

  private static String primitive(Object value) {
    if (value instanceof Character letter) {
      boolean plain = letter >= ' ' && letter != '\'' && letter != '\\';
      return plain ? "'" + letter + "'" : "'\\" + Integer.toOctalString(letter) + "'";
    } else if (value instanceof Float || value instanceof Double) {
      double number = ((Number) value).doubleValue();
      String suffix = value instanceof Float ? "f" : "";
      return Double.isFinite(number)
          ? value + suffix
          : (Double.isNaN(number) ? 0 : Math.signum(number)) + suffix + " / 0";
    }
    return value instanceof Long ? value + "L" : value.toString();
  }
}
