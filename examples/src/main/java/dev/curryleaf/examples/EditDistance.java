package dev.curryleaf.examples;

import dev.curryleaf.Memoized;
import java.util.function.Consumer;

/** The textbook recursion, which takes exponential time until its self-calls are cached. */
public class EditDistance {
  private final String from;
  private final String to;
  private long calls;

  /** Compares two words. */
  public EditDistance(String from, String to) {
    this.from = from;
    this.to = to;
  }

  /** The fewest edits that turn the first {@code i} letters of one into {@code j} of the other. */
  @Memoized
  public int between(int i, int j) {
    calls++;
    if (i == 0 || j == 0) {
      return i + j;
    }
    int replace = between(i - 1, j - 1) + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
    return Math.min(replace, 1 + Math.min(between(i - 1, j), between(i, j - 1)));
  }

  private String report() {
    return between(from.length(), to.length()) + " edits in " + calls + " calls";
  }

  static void run(Consumer<String> out) {
    EditDistance cached = new MemoizedEditDistance("intention", "execution");
    @SuppressWarnings("curryleaf:bypassed-cache") // To show what the cache saves.
    EditDistance plain = new EditDistance("intention", "execution");
    out.accept("From intention to execution, plainly: " + plain.report());
    out.accept("As a MemoizedEditDistance: " + cached.report());
  }
}
