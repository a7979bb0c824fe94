package dev.curryleaf.processor.model.type;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import java.util.function.Function;

/** Spells generic types, without their annotations. */
public final class TypeText {
  private TypeText() {}

  /** {@code List<Outer.Price>}, as messages spell it. */
  public static String brief(Type type) {
    return of(type, facts -> Names.brief(facts.name()), ".");
  }

  /** {@code java.util.List<app.Outer$Price>}, as reflection spells it. */
  public static String binary(Type type) {
    return of(type, TypeText::binaryName, "$");
  }

  /** Generated code may know a member class by the name of a class that inherits it. */
  private static String binaryName(ClassFacts facts) {
    return (facts.element() == null ? facts.name() : ClassName.get(facts.element()))
        .reflectionName();
  }

  private static String of(Type type, Function<ClassFacts, String> className, String nesting) {
    if (type instanceof Type.Declared declared) {
      String name = declared.outer() == null
          ? className.apply(declared.facts())
          : of(declared.outer(), className, nesting) + nesting + declared.name().simpleName();
      return declared.arguments().isEmpty()
          ? name
          : declared.arguments().stream()
              .map(argument -> of(argument, className, nesting))
              .collect(joining(", ", name + "<", ">"));
    } else if (type instanceof Type.Array array) {
      return of(array.component(), className, nesting) + "[]";
    } else if (type instanceof Type.Wildcard wildcard) {
      Type bound = wildcard.bound();
      return bound == null || (bound.is(Object.class) && !wildcard.lower())
          ? "?"
          : (wildcard.lower() ? "? super " : "? extends ") + of(bound, className, nesting);
    }
    return type instanceof Type.Variable variable ? variable.name() : type.spell(Names::brief);
  }
}
