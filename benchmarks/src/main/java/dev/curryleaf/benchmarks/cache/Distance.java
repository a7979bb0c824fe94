package dev.curryleaf.benchmarks.cache;

import dev.curryleaf.Memoized;

/** The edit distance of two strings, by recursion on the lengths of their prefixes. */
class Distance {
  private final String a;
  private final String b;

  Distance(String a, String b) {
    this.a = a;
    this.b = b;
  }

  final int whole() {
    return between(a.length(), b.length());
  }

  @Memoized
  int between(int i, int j) {
    if (i == 0 || j == 0) {
      return i + j;
    }
    int replace = between(i - 1, j - 1) + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    return Math.min(replace, 1 + Math.min(between(i - 1, j), between(i, j - 1)));
  }
}
