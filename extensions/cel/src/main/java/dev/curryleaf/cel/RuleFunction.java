package dev.curryleaf.cel;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One overload that rules can call. Its body takes the arguments as Java values. */
record RuleFunction<R extends @Nullable Object>(
    String name,
    List<RuleType<?>> parameters,
    RuleType<R> result,
    Function<List<@Nullable Object>, R> body) {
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
}
