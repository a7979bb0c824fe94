package dev.curryleaf.toolkit.parse;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A step that may refer to itself. Its result at each position is remembered, so that backtracking
 * over nested text stays linear; meeting it again before it has a result is left recursion.
 */
final class Rule implements Step {
  private static final Attempt UNDER_WAY = new Attempt(null, -1, Expectations.NONE);

  private final Supplier<Step> definition;
  private volatile @Nullable Step body;

  /** The value (null for a failure), end and expectations of the rule at one position. */
  record Attempt(@Nullable Object value, int end, Expectations raised) {}

  Rule(Supplier<Step> definition) {
    this.definition = definition;
  }

  @Override
  public void take(Machine machine) {
    Map<Integer, Attempt> attempts = machine.attemptsOf(this);
    Attempt earlier = attempts.putIfAbsent(machine.position, UNDER_WAY);
    if (earlier == null) {
      Reporting.enterApart(machine, body(), (same, start, raised) -> {
        Attempt attempt = new Attempt(same.matched() ? same.value() : null, same.position, raised);
        attempts.put(start, attempt);
        replay(same, attempt);
      });
    } else if (earlier.end == UNDER_WAY.end) {
      String problem = "the grammar is left-recursive, as a rule needs itself before it has read"
          + " anything; use chainLeft or many instead";
      throw new IllegalStateException(
          machine.source.errorAt(machine.position, List.of(), problem).toString());
    } else {
      replay(machine, earlier);
    }
  }

  private static void replay(Machine machine, Attempt attempt) {
    machine.expectations = machine.expectations.merge(attempt.raised);
    if (attempt.value == null) {
      machine.fail();
    } else {
      machine.match(attempt.value, attempt.end);
    }
  }

  private Step body() {
    Step known = body;
    if (known == null) {
      known = definition.get();
      body = known;
    }
    return known;
  }
}
