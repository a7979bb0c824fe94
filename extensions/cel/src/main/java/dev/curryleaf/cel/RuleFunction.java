package dev.curryleaf.cel;

import static java.util.Objects.requireNonNull;

import dev.cel.common.CelOverloadDecl;
import dev.cel.runtime.CelFunctionBinding;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One overload that the application lets rules call. */
record RuleFunction<R extends @Nullable Object>(
    String name, List<RuleType<?>> parameters, RuleType<R> result, Function<List<Object>, R> body) {
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final Set<String> RESERVED = Set.of(
      "as",
      "break",
      "const",
      "continue",
      "else",
      "false",
      "for",
      "function",
      "has",
      "if",
      "import",
      "in",
      "let",
      "loop",
      "matches",
      "namespace",
      "null",
      "package",
      "return",
      "true",
      "var",
      "void",
      "while");

  RuleFunction {
    if (!IDENTIFIER.matcher(requireNonNull(name, "name is null")).matches()
        || RESERVED.contains(name)) {
      throw new IllegalArgumentException("Rules cannot call a function named '" + name
          + "'; use ASCII letters, digits and underscores, and no word that CEL reserves");
    }
    parameters.forEach(type -> requireNonNull(type, "parameter type is null"));
    requireNonNull(result, "result type is null");
  }

  String signature() {
    return parameters.stream()
        .map(RuleType::toString)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  CelOverloadDecl declaration() {
    return CelOverloadDecl.newGlobalOverload(
        signature(),
        result.codec.celType(),
        parameters.stream().map(type -> type.codec.celType()).toList());
  }

  @SuppressWarnings("Immutable") // CEL needs only thread safety, which CelRules asks of the user.
  CelFunctionBinding binding() {
    List<Class<?>> classes =
        parameters.stream().<Class<?>>map(type -> type.codec.celClass()).toList();
    // CEL cannot choose among overloads at run time unless the short ones are bound by their arity.
    return switch (classes.size()) {
      case 1 -> CelFunctionBinding.from(signature(), classes.get(0), a -> call(List.of(a)));
      case 2 ->
        CelFunctionBinding.from(
            signature(), classes.get(0), classes.get(1), (a, b) -> call(List.of(a, b)));
      default -> CelFunctionBinding.from(signature(), classes, all -> call(List.of(all)));
    };
  }

  private Object call(List<Object> arguments) {
    try {
      return result.codec.toCel(body.apply(arguments), 0);
    } catch (Fault fault) {
      throw new Fault("in " + signature() + ", " + fault.getMessage());
    } catch (RuntimeException e) {
      throw new Fault(signature() + " threw " + e, e);
    }
  }
}
