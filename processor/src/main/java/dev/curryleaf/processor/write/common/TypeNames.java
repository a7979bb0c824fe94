package dev.curryleaf.processor.write.common;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** Converts types to JavaPoet's, keeping the type-use annotations that its own conversion drops. */
public final class TypeNames {
  /**
   * {@code Object} in a form that JavaPoet prints as a bound. It omits the real one, which changes
   * the erasure of {@code T extends Object & Foo} and the nullness of {@code ? extends Object}.
   */
  private static final TypeName WRITTEN_OBJECT = TypeVariableName.get("java.lang.Object");

  private TypeNames() {}

  /** The type as it is written. */
  public static TypeName of(Type type) {
    List<AnnotationSpec> annotations = Annotations.of(type.annotations());
    if (type instanceof Type.Declared declared) {
      return annotated(declared(declared), annotations);
    } else if (type instanceof Type.Array array) {
      return annotated(ArrayTypeName.of(of(array.component())), annotations);
    } else if (type instanceof Type.Variable variable) {
      return annotated(TypeVariableName.get(variable.name()), annotations);
    } else if (type instanceof Type.Wildcard wildcard) {
      return wildcard(wildcard, annotations);
    }
    return type.is(TypeKind.VOID)
        ? TypeName.VOID
        : annotated(primitive(((Type.Primitive) type).kind()), annotations);
  }

  private static TypeName primitive(TypeKind kind) {
    return switch (kind) {
      case BOOLEAN -> TypeName.BOOLEAN;
      case BYTE -> TypeName.BYTE;
      case SHORT -> TypeName.SHORT;
      case INT -> TypeName.INT;
      case LONG -> TypeName.LONG;
      case CHAR -> TypeName.CHAR;
      case FLOAT -> TypeName.FLOAT;
      default -> TypeName.DOUBLE;
    };
  }

  /** The type as a type argument. */
  public static TypeName boxed(Type type) {
    return type instanceof Type.Primitive primitive
        ? annotated(ClassName.get(primitive.box()), Annotations.of(type.annotations()))
        : of(type);
  }

  /** Declarations of type variables. */
  public static List<TypeVariableName> declarations(List<TypeParameter> parameters) {
    return parameters.stream()
        .map(parameter -> TypeVariableName.get(parameter.name(), bounds(parameter))
            .annotated(Annotations.of(parameter.annotations())))
        .toList();
  }

  private static TypeName[] bounds(TypeParameter parameter) {
    TypeName[] bounds = parameter.bounds().stream().map(TypeNames::of).toArray(TypeName[]::new);
    if (bounds.length > 1
        && parameter.bounds().get(0).is(Object.class)
        && !bounds[0].isAnnotated()) {
      bounds[0] = WRITTEN_OBJECT;
    }
    return bounds;
  }

  /** A class with type variables as its arguments, if there are any. */
  public static TypeName applied(ClassName name, List<TypeParameter> parameters) {
    return parameterized(
        name,
        parameters.stream().<TypeName>map(p -> TypeVariableName.get(p.name())).toList());
  }

  /** A class with its arguments, if there are any. */
  public static TypeName parameterized(ClassName name, List<TypeName> arguments) {
    return arguments.isEmpty()
        ? name
        : ParameterizedTypeName.get(name, arguments.toArray(TypeName[]::new));
  }

  /** An operand as a parameter. */
  public static ParameterSpec parameter(Operand operand) {
    return ParameterSpec.builder(of(operand.type()), operand.name())
        .addAnnotations(Annotations.of(operand.annotations()))
        .build();
  }

  private static TypeName declared(Type.Declared type) {
    List<TypeName> arguments = type.arguments().stream().map(TypeNames::of).toList();
    return type.outer() != null && of(type.outer()) instanceof ParameterizedTypeName outer
        ? outer.nestedClass(type.name().simpleName(), arguments)
        : parameterized(type.name(), arguments);
  }

  private static TypeName wildcard(Type.Wildcard type, List<AnnotationSpec> annotations) {
    TypeName bound = type.bound() == null ? ClassName.OBJECT : of(type.bound());
    if (type.bound() != null && type.bound().is(Object.class) && !bound.isAnnotated()) {
      bound = WRITTEN_OBJECT;
    }
    TypeName wildcard =
        type.lower() ? WildcardTypeName.supertypeOf(bound) : WildcardTypeName.subtypeOf(bound);
    if (annotations.isEmpty()) {
      return wildcard;
    }
    // JavaPoet prints no annotations on a wildcard, but does on a variable, whatever its name.
    return TypeVariableName.get(wildcard.toString()).annotated(annotations);
  }

  private static TypeName annotated(TypeName type, List<AnnotationSpec> annotations) {
    return annotations.isEmpty() ? type : type.annotated(annotations);
  }
}
