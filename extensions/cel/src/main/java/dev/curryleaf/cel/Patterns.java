package dev.curryleaf.cel;

import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the patterns of one rule with RE2/J, which is what will run them. */
final class Patterns {
  private static final int MAX_SIZE = 1_000_000;

  /** The pieces of an RE2 pattern, as far as they matter to its size. */
  private static final Pattern PIECE = Pattern.compile("""
      (?<transparent> \\\\Q\\\\E | \\(\\?[a-zA-Z-]*+\\) | [*+?] )   # a repeat after these applies to what is before them
      | \\{ (?:\\d++,(?=\\d))? (?<count>\\d++) ,? }
      | (?<quoted> \\\\Q .*? (?:\\\\E|\\z) )
      | \\[ \\^?+ ]?+ (?: \\[:\\^?[a-z]++:] | \\\\. | [^]] )*+ ]   # a class
      | \\\\[pPx] \\{ [^}]*+ }
      | \\\\?+ .
      """, Pattern.COMMENTS | Pattern.DOTALL);

  /** The size of all the patterns seen so far. */
  private double size;

  /** Says what is wrong with {@code pattern}, if anything is. */
  Optional<String> faultIn(String pattern) {
    // The size comes first: RE2/J writes out every counted repeat, with no limit of its own.
    addSizeOf(pattern);
    if (size > MAX_SIZE) {
      return Optional.of(
          "counted repeats make the patterns of this rule too large; use + or * for the longest");
    }
    try {
      com.google.re2j.Pattern.compile(pattern);
      return Optional.empty();
    } catch (PatternSyntaxException e) {
      return Optional.of(
          "this is not an RE2 pattern: " + e.getDescription() + ": `" + e.getPattern() + "`");
    } catch (StackOverflowError e) {
      return Optional.of(
          "this pattern nests too deeply; use fewer groups, or + or * for a counted repeat");
    }
  }

  /**
   * Counts the pieces with repeats written out: those side by side add up, and nested ones
   * multiply.
   */
  private void addSizeOf(String pattern) {
    Deque<Double> groupStarts = new ArrayDeque<>();
    double last = 0; // The size of what a repeat here would apply to.
    for (Matcher piece = PIECE.matcher(pattern); piece.find() && size <= MAX_SIZE; ) {
      if (piece.group("count") != null) {
        double repeated =
            last * Math.max(1, Math.min(MAX_SIZE, Double.parseDouble(piece.group("count"))));
        size += repeated - last;
        last = repeated;
      } else if (piece.group("transparent") == null) {
        if (piece.group().equals("(")) {
          groupStarts.push(size);
        }
        int length = piece.group("quoted") == null ? 1 : piece.group().length();
        size += length;
        last =
            piece.group().equals(")") && !groupStarts.isEmpty() ? size - groupStarts.pop() : length;
      }
    }
  }
}
