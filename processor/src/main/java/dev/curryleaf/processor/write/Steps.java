package dev.curryleaf.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.curryleaf.processor.type.Operand;
import dev.curryleaf.processor.type.Signature;
import dev.curryleaf.processor.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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

  private Steps() {}

  /** The type of a chain of steps over the operands; only its last step throws. */
  static TypeName chain(List<Operand> operands, Signature signature, boolean endsInTest) {
    int last = operands.size() - 1;
    TypeName chain = lastStep(operands.get(last).type(), signature, endsInTest);
    for (int i = last - 1; i >= 0; i--) {
      Type input = operands.get(i).type();
      chain = step(function(prefix(input), ""), input, List.of(chain));
    }
    return chain;
  }

  /** Whether steps take and return the type unboxed. */
  static boolean isUnboxed(Type type) {
    return !prefix(type).isEmpty();
  }

  private static TypeName lastStep(Type input, Signature signature, boolean tests) {
    Type result = signature.result();
    List<TypeName> arguments = new ArrayList<>();
    String name;
    if (tests || result.is(TypeKind.VOID)) {
      name = prefix(input) + (tests ? "Pred" : "Sink");
    } else {
      name = function(prefix(input), prefix(result));
      if (!isUnboxed(result)) {
        arguments.add(TypeNames.boxed(result));
      }
    }
    if (signature.failure() != null) {
      name = "Checked" + name;
      arguments.add(TypeNames.of(signature.failure()));
    }
    return step(name, input, arguments);
  }

  private static TypeName step(String name, Type input, List<TypeName> laterArguments) {
    List<TypeName> arguments = new ArrayList<>(laterArguments);
    if (!isUnboxed(input)) {
      arguments.add(0, TypeNames.boxed(input));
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
