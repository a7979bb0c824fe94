package dev.curryleaf.examples;

import static dev.curryleaf.cel.RuleType.INT;

import dev.curryleaf.cel.CelRules;
import dev.curryleaf.cel.InvalidRuleException;
import dev.curryleaf.function.IntPred;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Filters years by rules that arrive as text, as they would from a configuration file. */
final class ConfiguredRules {
  private static final List<String> CONFIGURED =
      List.of("isDivisibleBy(x, 8) && x > 1900", "x < 1900", "isDivisibleBy(year, 8)");

  private ConfiguredRules() {}

  static void run(Consumer<String> out) {
    CelRules<Integer> rules = CelRules.builder(INT)
        .addPredicateForm("isDivisibleBy", INT, INT, YearsFn::isDivisibleBy)
        .build();
    for (String text : CONFIGURED) {
      try {
        IntPred wanted = YearsFn.isDivisibleBy(4).and(rules.predicate(text));
        out.accept(
            wanted + ": " + IntStream.range(1890, 1920).filter(wanted).boxed().toList());
      } catch (InvalidRuleException e) {
        out.accept("Refused at column " + e.column() + ": " + text);
      }
    }
  }
}
