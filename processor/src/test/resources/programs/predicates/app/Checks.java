package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.util.List;

final class Checks {
  @Predicates @Curried @Flipped(name = "divides")
  static boolean isDivisibleBy(@Subject int year, int divisor) { return year % divisor == 0; }

  @Predicates(negation = "isOdd") static boolean isEven(long n) { return n % 2 == 0; }
  @Predicates static boolean isVowel(char c) { return "aeiou".indexOf(c) >= 0; }
  @Predicates static Boolean isKnown(String text) { return text.isEmpty() ? null : Boolean.TRUE; }
  @Predicates(name = "isShort") static boolean check(String text) { return text.length() < 3; }
  @Predicates static boolean isIn(@Subject String text, String[] all) { return List.of(all).contains(text); }
  @Predicates static boolean notNull(Object value) { return value != null; }

  @Predicates
  static boolean isNear(@Subject double x, double wait, double negate) { return Math.abs(x - wait) <= negate; }
}
