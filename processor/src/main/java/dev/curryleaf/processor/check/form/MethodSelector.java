package dev.curryleaf.processor.check.form;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Type;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One entry of {@code @Derive}'s {@code methods}: a name, with or without parameter types. */
record MethodSelector(String name, @Nullable List<String> parameters) {
  private static final Pattern WITH_PARAMETERS = Pattern.compile("([^()]*)\\(([^()]*)\\)");
  private static final Pattern INNERMOST_ARGUMENTS = Pattern.compile("<[^<>]*>");

  /** Spaces, type arguments and the choice of {@code ...} or {@code []} do not matter. */
  static MethodSelector parse(String text) {
    String plain = text.replaceAll("(?U)\\s", "").replace("...", "[]");
    while (INNERMOST_ARGUMENTS.matcher(plain).find()) {
      plain = INNERMOST_ARGUMENTS.matcher(plain).replaceAll("");
    }
    Matcher parts = WITH_PARAMETERS.matcher(plain);
    if (!parts.matches()) {
      return new MethodSelector(plain, null);
    }
    String types = parts.group(2);
    return new MethodSelector(
        parts.group(1), types.isEmpty() ? List.of() : List.of(types.split(",", -1)));
  }

  /** Whether it picks this one of the methods that have its name. */
  boolean picks(Method method) {
    if (parameters == null) {
      return true;
    }
    List<Type> declared = method.declaredParameters();
    if (declared.size() != parameters.size()) {
      return false;
    }
    int first = method.hasReceiver() ? 1 : 0;
    for (int i = 0; i < declared.size(); i++) {
      String written = parameters.get(i);
      boolean namesVariable =
          method.signature().operands().get(first + i).type() instanceof Type.Variable variable
              && variable.name().equals(written);
      String erased = "." + declared.get(i).spell(ClassName::canonicalName);
      if (!namesVariable && !erased.endsWith("." + written)) {
        return false;
      }
    }
    return true;
  }
}
