package dev.curryleaf.processor.model.type;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** A type as it will be written, with its type-use annotations. */
public sealed interface Type {
  /** The annotations on this type itself, not those on its parts. */
  List<AnnotationMirror> annotations();

  /** A primitive type, or {@code void}. */
  record Primitive(TypeKind kind, List<AnnotationMirror> annotations) implements Type {
    /** The class that boxes it. */
    public Class<?> box() {
      return switch (kind) {
        case BOOLEAN -> Boolean.class;
        case BYTE -> Byte.class;
        case SHORT -> Short.class;
        case INT -> Integer.class;
        case LONG -> Long.class;
        case CHAR -> Character.class;
        case FLOAT -> Float.class;
        case DOUBLE -> Double.class;
        default -> Void.class;
      };
    }
  }

  /**
   * A class or interface type.
   *
   * @param outer the type of the enclosing instance, when that has type arguments
   */
  record Declared(
      ClassFacts facts,
      @Nullable Declared outer,
      List<Type> arguments,
      List<AnnotationMirror> annotations)
      implements Type {

    /** {@code java.lang.Object}. */
    public static final Declared OBJECT = of(ClassFacts.named(ClassName.OBJECT));

    /** The class with no type arguments. */
    public static Declared of(ClassFacts facts) {
      return new Declared(facts, null, List.of(), List.of());
    }

    /** The class's name. */
    public ClassName name() {
      return facts.name();
    }

    /** Whether a generic class is named without its arguments. */
    public boolean isRaw() {
      return facts.generic() && outer == null && arguments.isEmpty();
    }

    /** This type with each of its own and its outer type's arguments changed. */
    public Declared mapArguments(UnaryOperator<Type> change) {
      return new Declared(
          facts,
          outer == null ? null : outer.mapArguments(change),
          arguments.stream().map(change).toList(),
          annotations);
    }
  }

  /** An array type. */
  record Array(Type component, List<AnnotationMirror> annotations) implements Type {}

  /** A use of a type variable, whose name is unique in its {@link Signature}. */
  record Variable(String name, List<AnnotationMirror> annotations) implements Type {
    /** An unannotated use. */
    public static Variable named(String name) {
      return new Variable(name, List.of());
    }
  }

  /** A wildcard; its bound is a lower one if {@code lower}. */
  record Wildcard(@Nullable Type bound, boolean lower, List<AnnotationMirror> annotations)
      implements Type {}

  /** Whether this is the given primitive type, or {@code void}. */
  default boolean is(TypeKind kind) {
    return this instanceof Primitive primitive && primitive.kind() == kind;
  }

  /** Whether this is the given class, with any arguments. */
  default boolean is(Class<?> type) {
    return this instanceof Declared declared
        && declared.name().canonicalName().equals(type.getCanonicalName());
  }

  /** This type and every type written inside it. */
  default Stream<Type> parts() {
    List<Type> parts = new ArrayList<>();
    addParts(this, parts);
    return parts.stream();
  }

  private static void addParts(@Nullable Type type, List<Type> parts) {
    if (type != null) {
      parts.add(type);
    }
    if (type instanceof Declared declared) {
      addParts(declared.outer(), parts);
      for (Type argument : declared.arguments()) {
        addParts(argument, parts);
      }
    } else if (type instanceof Array array) {
      addParts(array.component(), parts);
    } else if (type instanceof Wildcard wildcard) {
      addParts(wildcard.bound(), parts);
    }
  }

  /** Every class written in this type. */
  default Stream<Declared> classes() {
    return parts().filter(Declared.class::isInstance).map(Declared.class::cast);
  }

  /** The name of every variable written in this type, once per use. */
  default Stream<String> variables() {
    return parts().filter(Variable.class::isInstance).map(part -> ((Variable) part).name());
  }

  /** This type with variables replaced by name; a use's annotations pass to its replacement. */
  default Type substitute(Map<String, ? extends Type> replacements) {
    if (this instanceof Variable variable && replacements.containsKey(variable.name())) {
      return replacements.get(variable.name()).annotated(annotations());
    } else if (this instanceof Declared declared) {
      return declared.mapArguments(argument -> argument.substitute(replacements));
    } else if (this instanceof Array array) {
      return new Array(array.component().substitute(replacements), annotations());
    } else if (this instanceof Wildcard wildcard && wildcard.bound() != null) {
      return new Wildcard(
          wildcard.bound().substitute(replacements), wildcard.lower(), annotations());
    }
    return this;
  }

  /** This type with those of the annotations that it lacks added. */
  default Type annotated(List<AnnotationMirror> more) {
    List<AnnotationMirror> all = new ArrayList<>(annotations());
    more.stream().filter(annotation -> !carries(annotation)).forEach(all::add);
    if (this instanceof Declared declared) {
      return new Declared(declared.facts(), declared.outer(), declared.arguments(), all);
    } else if (this instanceof Array array) {
      return new Array(array.component(), all);
    } else if (this instanceof Variable variable) {
      return new Variable(variable.name(), all);
    } else if (this instanceof Wildcard wildcard) {
      return new Wildcard(wildcard.bound(), wildcard.lower(), all);
    }
    return new Primitive(((Primitive) this).kind(), all);
  }

  /** Whether this type itself has an annotation of the same class. */
  default boolean carries(AnnotationMirror annotation) {
    Element wanted = annotation.getAnnotationType().asElement();
    return annotations().stream()
        .anyMatch(a -> a.getAnnotationType().asElement().equals(wanted));
  }

  /** What is left of an array type without its brackets; any other type itself. */
  default Type elementType() {
    return this instanceof Array array ? array.component().elementType() : this;
  }

  /** Whether erasure loses nothing, so that an array of it is safe. */
  default boolean isReifiable() {
    if (this instanceof Declared declared) {
      return (declared.outer() == null || declared.outer().isReifiable())
          && declared.arguments().stream()
              .allMatch(argument -> argument instanceof Wildcard w && w.bound() == null);
    }
    return this instanceof Array array
        ? array.component().isReifiable()
        : this instanceof Primitive;
  }

  /** An erased type as messages and signatures spell it. */
  default String spell(Function<ClassName, String> className) {
    if (this instanceof Declared declared) {
      return className.apply(declared.name());
    } else if (this instanceof Array array) {
      return array.component().spell(className) + "[]";
    }
    return ((Primitive) this).kind().name().toLowerCase(Locale.ROOT);
  }
}
