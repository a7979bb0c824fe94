package dev.curryleaf.toolkit.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a regular expression matches. */
final class RegexStep implements Step {
  /** Up to this length an unfinished match is tried again for every chunk. */
  private static final int SHORT_MATCH = 1_024;

  private final Pattern pattern;
  private final String expected;
  private final boolean matchesGraphemes;

  RegexStep(Pattern pattern) {
    this.pattern = pattern;
    this.expected = "/" + pattern.pattern() + "/";
    this.matchesGraphemes = expected.contains("\\X") || expected.contains("\\b{g}");
  }

  @Override
  public void take(Machine machine) {
    Window window = new Window(machine.source, machine.position);
    Matcher matcher = pattern.matcher(window);
    boolean found;
    try {
      found = matcher.lookingAt();
    } catch (StackOverflowError e) {
      throw new LimitReached("the match of " + expected + " is too long for the call stack; repeat"
          + " with many() instead of a group, or make the repetition possessive");
    }
    if (!machine.source.isComplete() && (matcher.hitEnd() || mayGoOn(window))) {
      // The attempt is refunded, so that the step limit does not depend on how chunks were cut.
      machine.source.spend(-window.reads);
      // A match cannot be resumed, so a long one is retried at growing intervals to stay linear.
      int length = window.length;
      awaitLength(machine, length + (length < SHORT_MATCH ? 1L : length / 8));
    } else if (found) {
      int end = machine.position + matcher.end();
      machine.match(machine.source.substring(machine.position, end), end);
    } else {
      machine.fail(expected, machine.position);
    }
  }

  // Matcher.hitEnd overlooks that \R would take an LF after a CR, and that a grapheme can grow.
  private boolean mayGoOn(Window window) {
    return window.lastUnitRead == '\r' || (matchesGraphemes && window.lastUnitRead >= 0);
  }

  private void awaitLength(Machine machine, long wanted) {
    machine.await(same -> {
      if (same.source.isComplete() || same.source.length() - same.position >= wanted) {
        take(same);
      } else {
        awaitLength(same, wanted);
      }
    });
  }

  /** The text from one place on. Each read counts as work, which bounds backtracking here too. */
  private static final class Window implements CharSequence {
    private final Source source;
    private final int start;
    private final int length;
    private long reads;

    /** The window's final character if it was read, else -1. */
    private int lastUnitRead = -1;

    Window(Source source, int start) {
      this.source = source;
      this.start = start;
      this.length = source.length() - start;
    }

    @Override
    public int length() {
      return length;
    }

    @Override
    public char charAt(int index) {
      char unit = source.charAt(start + index);
      if (index == length - 1) {
        lastUnitRead = unit;
      }
      reads++;
      source.spend(1);
      return unit;
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return source.substring(start + from, start + to);
    }

    @Override
    public String toString() {
      return source.substring(start, start + length);
    }
  }
}
