package dev.curryleaf.cel;

import dev.cel.bundle.CelBuilder;
import dev.cel.checker.CelStandardDeclarations;
import dev.cel.common.CelFunctionDecl;
import dev.cel.runtime.CelFunctionBinding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that rules can call beside CEL's own. */
final class RuleFunctions {
  private final Map<String, Overload> bySignature = new HashMap<>();
  private final Map<String, List<Overload>> byName = new LinkedHashMap<>();

  RuleFunctions(List<RuleFunction<?>> functions, Codecs codecs, SubjectRecords records) {
    for (RuleFunction<?> function : functions) {
      Overload overload = Overload.of(function, codecs);
      if (bySignature.put(overload.signature(), overload) != null) {
        throw new IllegalArgumentException(
            "Rename a function: " + overload.signature() + " was added twice");
      }
      overload.parameters().forEach(codec -> records.requireKnown(codec, function.name()));
      records.requireKnown(overload.result(), function.name());
      byName.computeIfAbsent(function.name(), name -> new ArrayList<>()).add(overload);
    }
  }

  void declareIn(CelBuilder builder) {
    byName.forEach((name, overloads) -> {
      builder.addFunctionDeclarations(CelFunctionDecl.newFunctionDeclaration(
          name, overloads.stream().map(Overload::declaration).toList()));
      List<CelFunctionBinding> bindings =
          overloads.stream().map(Overload::binding).toList();
      // A group lets a dyn argument pick its overload, but would hide CEL's own of that name.
      builder.addFunctionBindings(
          isStandard(name) ? bindings : CelFunctionBinding.fromOverloads(name, bindings));
    });
  }

  /** Returns the codec of an overload's result, or null if the overload is CEL's own. */
  @Nullable
  Codec resultOf(String signature) {
    Overload overload = bySignature.get(signature);
    return overload == null ? null : overload.result();
  }

  private static boolean isStandard(String name) {
    return Arrays.stream(CelStandardDeclarations.StandardFunction.values())
        .anyMatch(function -> function.functionName().equals(name));
  }
}
