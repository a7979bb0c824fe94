package dev.curryleaf.toolkit.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The steps that put other steps together. A step that fails may leave the position anywhere, so
 * one that goes on after a failure restores it.
 */
final class Combinators {
  /**
   * Copying counts towards the step limit, or nested {@code text()} parsers could take quadratic
   * time.
   */
  private static final int CHARACTERS_COPIED_PER_STEP = 64;

  private Combinators() {}

  static Step map(Step inner, UnaryOperator<Object> function) {
    Step apply =
        onMatch(machine -> machine.match(function.apply(machine.value()), machine.position));
    return machine -> machine.enter(inner, apply);
  }

  static Step flatMap(Step inner, Function<Object, Step> next) {
    Step goOn = onMatch(machine -> machine.enter(next.apply(machine.value())));
    return machine -> machine.enter(inner, goOn);
  }

  static Step sequence(Step first, Step second, BinaryOperator<Object> combine) {
    return flatMap(first, left -> map(second, right -> combine.apply(left, right)));
  }

  static Step text(Step inner) {
    return machine -> {
      int start = machine.position;
      machine.enter(inner, onMatch(same -> {
        same.source.spend((same.position - start) / CHARACTERS_COPIED_PER_STEP);
        same.match(same.source.substring(start, same.position), same.position);
      }));
    };
  }

  static Step choice(List<Step> alternatives) {
    return machine -> tryFrom(machine, alternatives, 0, machine.position);
  }

  private static void tryFrom(Machine machine, List<Step> alternatives, int index, int start) {
    machine.position = start;
    if (index == alternatives.size() - 1) {
      machine.enter(alternatives.get(index));
      return;
    }
    machine.enter(alternatives.get(index), same -> {
      if (!same.matched()) {
        tryFrom(same, alternatives, index + 1, start);
      }
    });
  }

  static Step many(Step inner) {
    return machine -> repeat(machine, inner, new ArrayList<>());
  }

  private static void repeat(Machine machine, Step inner, List<Object> values) {
    int start = machine.position;
    machine.enter(inner, same -> {
      if (same.matched() && same.position > start) {
        values.add(same.value());
        repeat(same, inner, values);
      } else {
        same.match(Collections.unmodifiableList(values), start);
      }
    });
  }

  private static Step onMatch(Step step) {
    return machine -> {
      if (machine.matched()) {
        step.take(machine);
      }
    };
  }
}
