package dev.curryleaf.processor.write.form;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.write.common.Annotations;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.type.TypeKind;

/** Picks the runtime's function type for each step. */
final class Steps {
  private static final String PACKAGE = "dev.curryleaf.function";
  private static final List<String> UNBOXED = List.of("", "Int", "Long", "Double");

  /** Every step type, whether a given file uses it or not. */
  static final List<ClassName> CLASSES = UNBOXED.stream()
      .flatMap(in -> Stream.concat(
          Stream.of(in + "Pred", in + "Sink"), UNBOXED.stream().map(out -> function(in, out))))
      .flatMap(name -> Stream.of(name, "Checked" + name))
      .map(name -> ClassName.get(PACKAGE, name))
      .toList();

  private final boolean jspecifyPresent;

  Steps(Host host) {
    this.jspecifyPresent = host.jspecifyPresent();
  }

  /** The type of a form's chain of steps; only its last step throws. */
  TypeName chain(FormView view) {
    List<Operand> operands = view.steps();
    int last = operands.size() - 1;
    TypeName chain = lastStep(operands.get(last), view);
    for (int i = last - 1; i >= 0; i--) {
      Operand input = operands.get(i);
      chain = step(function(prefix(input.type()), ""), input, List.of(chain));
    }
    return chain;
  }

  /** Whether steps take and return the type unboxed. */
  static boolean isUnboxed(Type type) {
    return !prefix(type).isEmpty();
  }

  private TypeName lastStep(Operand operand, FormView view) {
    Signature signature = view.signature();
    boolean tests = view.form().endsInTest();
    Type input = operand.type();
    Type result = signature.result();
    List<TypeName> arguments = new ArrayList<>();
    String name;
    if (tests || result.is(TypeKind.VOID)) {
      name = prefix(input) + (tests ? "Pred" : "Sink");
    } else {
      name = function(prefix(input), prefix(result));
      if (!isUnboxed(result)) {
        arguments.add(argument(result, view.method().resultNullness()));
      }
    }
    if (signature.failure() != null) {
      name = "Checked" + name;
      arguments.add(TypeNames.of(signature.failure()));
    }
    return step(name, operand, arguments);
  }

  /**
   * A type as a step's type argument. A nullable annotation that stood on the declaration cannot
   * stand there, so JSpecify's takes its place.
   */
  private TypeName argument(Type type, List<AnnotationMirror> onDeclaration) {
    boolean translates = jspecifyPresent
        && !Annotations.nullable(onDeclaration).isEmpty()
        && Annotations.nullable(type.annotations()).isEmpty();
    return translates
        ? TypeNames.boxed(type).annotated(Annotations.NULLABLE_TYPE)
        : TypeNames.boxed(type);
  }

  private TypeName step(String name, Operand input, List<TypeName> laterArguments) {
    List<TypeName> arguments = new ArrayList<>(laterArguments);
    if (!isUnboxed(input.type())) {
      arguments.add(0, argument(input.type(), input.annotations()));
    }
    return TypeNames.parameterized(ClassName.get(PACKAGE, name), arguments);
  }

  private static String function(String in, String out) {
    if (out.isEmpty()) {
      return in.isEmpty() ? "Fn1" : in + "Fn";
    }
    return in.equals(out) ? in + "Op" : in + "To" + out + "Fn";
  }

  private static String prefix(Type type) {
    if (type.is(TypeKind.INT)) {
      return "Int";
    }
    return type.is(TypeKind.LONG) ? "Long" : type.is(TypeKind.DOUBLE) ? "Double" : "";
  }
}
