package dev.curryleaf.toolkit.parse;

import java.util.function.Predicate;

/**
 * The steps that wrap another and control what it adds to the "expected ..." of an error message.
 */
final class Reporting {
  private Reporting() {}

  /** Runs when a step has ended, with the expectations that it alone raised. */
  interface Review {
    void of(Machine machine, int start, Expectations raised);
  }

  /**
   * Runs a step without recording what it expected. The review may then record some or all of that.
   */
  static void enterApart(Machine machine, Step inner, Review review) {
    int start = machine.position;
    Expectations earlier = machine.expectations;
    machine.expectations = Expectations.NONE;
    machine.enter(inner, same -> {
      Expectations raised = same.expectations;
      same.expectations = earlier;
      review.of(same, start, raised);
    });
  }

  static Step named(Step inner, String name) {
    return apart(inner, (machine, start, raised) -> {
      if (raised.offset() > start) {
        machine.expectations = machine.expectations.merge(raised);
      } else if (!machine.matched() || (raised.offset() == start && machine.position == start)) {
        machine.expect(name, start);
      }
    });
  }

  static Step filter(Step inner, Predicate<Object> test, String expected) {
    return apart(inner, (machine, start, raised) -> {
      if (machine.matched() && !test.test(machine.value())) {
        machine.fail(expected, start);
      } else {
        machine.expectations = machine.expectations.merge(raised);
      }
    });
  }

  static Step lookAhead(Step inner) {
    return apart(inner, (machine, start, raised) -> {
      if (machine.matched()) {
        machine.position = start;
      } else {
        machine.expectations = machine.expectations.merge(raised);
      }
    });
  }

  static Step not(Step inner, String expected) {
    return apart(inner, (machine, start, raised) -> {
      if (machine.matched()) {
        machine.fail(expected, start);
      } else {
        machine.match("", start);
      }
    });
  }

  /** Fails where the step would match without reading anything. */
  static Step advancing(Step inner) {
    return apart(inner, (machine, start, raised) -> {
      machine.expectations = machine.expectations.merge(raised);
      if (machine.matched() && machine.position == start) {
        machine.fail();
        if (raised.offset() < start) {
          machine.expect("an item that is not empty", start);
        }
      }
    });
  }

  /** As {@link #advancing}, but errors mention the filler only if it failed after its start. */
  static Step filler(Step inner) {
    return apart(advancing(inner), (machine, start, raised) -> {
      if (raised.offset() > start) {
        machine.expectations = machine.expectations.merge(raised);
      }
    });
  }

  private static Step apart(Step inner, Review review) {
    return machine -> enterApart(machine, inner, review);
  }
}
