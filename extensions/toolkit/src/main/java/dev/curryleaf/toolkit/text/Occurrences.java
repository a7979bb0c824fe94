package dev.curryleaf.toolkit.text;

import java.util.stream.IntStream;

/**
 * Finds a literal from left to right, without overlaps. This is the Knuth-Morris-Pratt search:
 * {@link String#indexOf(String)} takes quadratic time on repetitive text.
 */
final class Occurrences {
  private Occurrences() {}

  /** Returns where each occurrence starts. An empty target occurs nowhere. */
  static int[] starts(String text, String target) {
    if (target.isEmpty() || target.length() > text.length()) {
      return new int[0];
    }
    int[] fallback = new int[target.length()];
    for (int i = 1; i < target.length(); i++) {
      fallback[i] = extend(target, fallback, fallback[i - 1], target.charAt(i));
    }
    IntStream.Builder starts = IntStream.builder();
    int matched = 0;
    for (int i = 0; i < text.length(); i++) {
      matched = extend(target, fallback, matched, text.charAt(i));
      if (matched == target.length()) {
        starts.add(i + 1 - matched);
        matched = 0;
      }
    }
    return starts.build().toArray();
  }

  static String replace(String text, int[] starts, int length, String replacement) {
    StringBuilder out = new StringBuilder(text.length());
    int from = 0;
    for (int start : starts) {
      out.append(text, from, start).append(replacement);
      from = start + length;
    }
    return out.append(text, from, text.length()).toString();
  }

  /** Returns how much of the target is matched once {@code next} follows a partial match. */
  private static int extend(String target, int[] fallback, int matched, char next) {
    int length = matched;
    while (length > 0 && target.charAt(length) != next) {
      length = fallback[length - 1];
    }
    return target.charAt(length) == next ? length + 1 : 0;
  }
}
