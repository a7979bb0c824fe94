package dev.curryleaf.processor.write.common;

import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import java.util.List;
import java.util.function.Predicate;

/** Writes calls to users' methods and constructors. */
public final class Calls {
  private Calls() {}

  /**
   * A call with one argument for each operand.
   *
   * @param signature the method's signature, with its variables named as they are in scope
   */
  public static CodeBlock to(Method method, Signature signature, List<CodeBlock> operands) {
    CodeBlock arguments = join(operands.subList(method.hasReceiver() ? 1 : 0, operands.size()));
    CodeBlock witness = witness(method, signature, parameter -> !parameter.ofClass());
    return switch (method.kind()) {
      case STATIC ->
        CodeBlock.of("$T.$L$L($L)", method.owner().name(), witness, method.name(), arguments);
      case INSTANCE ->
        CodeBlock.of("$L.$L$L($L)", operands.get(0), witness, method.name(), arguments);
      case CONSTRUCTOR ->
        CodeBlock.of("new $L$T($L)", witness, TypeNames.of(signature.result()), arguments);
      case INNER_CONSTRUCTOR ->
        CodeBlock.of(
            "$L.new $L$L$L($L)",
            operands.get(0),
            witness,
            method.name(),
            angled(((Type.Declared) signature.result())
                .arguments().stream().flatMap(Type::variables).toList()),
            arguments);
    };
  }

  /** The operands as arguments. */
  public static List<CodeBlock> names(List<Operand> operands) {
    return operands.stream().map(operand -> CodeBlock.of("$L", operand.name())).toList();
  }

  /** Arguments with commas between them. */
  public static CodeBlock join(List<CodeBlock> arguments) {
    return CodeBlock.join(arguments, ",$W");
  }

  /**
   * The explicit type arguments of a call, such as {@code <T>}, so that no compiler has to infer
   * them. There are none if the signature has replaced a variable with a wildcard, which cannot be
   * written there.
   */
  public static CodeBlock witness(
      Method method, Signature signature, Predicate<TypeParameter> ofCallee) {
    List<String> names = signature.typeParameters().stream()
        .filter(ofCallee)
        .map(TypeParameter::name)
        .toList();
    long declared =
        method.signature().typeParameters().stream().filter(ofCallee).count();
    return angled(names.size() == declared ? names : List.of());
  }

  public static CodeBlock angled(List<String> names) {
    return names.isEmpty() ? CodeBlock.of("") : CodeBlock.of("<$L>", String.join(", ", names));
  }
}
