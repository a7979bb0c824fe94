package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;

@Curried @Predicates
final class Ranges {
  static boolean isAt(char mark, String text, int index) { return text.charAt(index) == mark; }
  static boolean equals(Object one, String other) { return one.equals(other); }
}
