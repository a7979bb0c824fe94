package dev.curryleaf.toolkit.parse;

import dev.curryleaf.toolkit.pretty.Printouts;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The steps that read text. Each waits if, and only if, its answer depends on text yet to come. */
final class Terminals {
  static final String END = "the end of the text";

  private Terminals() {}

  /** Compares two code points. */
  interface Sameness {
    boolean test(int wanted, int found);
  }

  static Step literal(String text, Sameness sameness) {
    int[] wanted = text.codePoints().toArray();
    String expected = Printouts.preview(text, 60);
    return new Scan() {
      @Override
      boolean isFull(int count) {
        return count == wanted.length;
      }

      @Override
      boolean accepts(int codePoint, int count) {
        return sameness.test(wanted[count], codePoint);
      }

      @Override
      void finish(Machine machine, int end, int count) {
        if (isFull(count)) {
          machine.match(text, end);
        } else {
          machine.fail(expected, machine.position);
        }
      }
    };
  }

  static Step character(IntPredicate test, String expected) {
    return new Span(test, expected, 1);
  }

  /** Reads while the test passes; with nothing expected, reading nothing is a match. */
  static Step span(IntPredicate test, @Nullable String expected) {
    return new Span(test, expected, Integer.MAX_VALUE);
  }

  static Step end() {
    return new Step() {
      @Override
      public void take(Machine machine) {
        if (machine.source.mayYetHave(machine.position)) {
          machine.await(this);
        } else if (machine.source.codePointAt(machine.position) < 0) {
          machine.match("", machine.position);
        } else {
          machine.fail(END, machine.position);
        }
      }
    };
  }

  /** Reads code points one by one, and goes on from where it was after waiting. */
  private abstract static class Scan implements Step {
    abstract boolean isFull(int count);

    abstract boolean accepts(int codePoint, int count);

    abstract void finish(Machine machine, int end, int count);

    @Override
    public void take(Machine machine) {
      resume(machine, machine.position, 0);
    }

    private void resume(Machine machine, int from, int alreadyRead) {
      int index = from;
      int count = alreadyRead;
      while (!isFull(count)) {
        if (machine.source.mayYetHave(index)) {
          await(machine, index, count);
          return;
        }
        int codePoint = machine.source.codePointAt(index);
        if (codePoint < 0 || !accepts(codePoint, count)) {
          break;
        }
        index += Character.charCount(codePoint);
        count++;
      }
      machine.source.spend(count);
      finish(machine, index, count);
    }

    private void await(Machine machine, int index, int count) {
      machine.await(same -> resume(same, index, count));
    }
  }

  private static final class Span extends Scan {
    private final IntPredicate test;
    private final @Nullable String expected;
    private final int maxCount;

    Span(IntPredicate test, @Nullable String expected, int maxCount) {
      this.test = test;
      this.expected = expected;
      this.maxCount = maxCount;
    }

    @Override
    boolean isFull(int count) {
      return count == maxCount;
    }

    @Override
    boolean accepts(int codePoint, int count) {
      return test.test(codePoint);
    }

    @Override
    void finish(Machine machine, int end, int count) {
      if (count == 0 && expected != null) {
        machine.fail(expected, end);
      } else {
        machine.match(machine.source.substring(machine.position, end), end);
      }
    }
  }
}
