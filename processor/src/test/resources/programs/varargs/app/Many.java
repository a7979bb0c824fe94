package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.util.List;
import java.util.stream.LongStream;

final class Many {
  @Predicates static boolean isOneOf(@Subject String text, String... options) { return List.of(options).contains(text); }
  @Predicates static boolean isAmong(@Subject int n, long... options) { return LongStream.of(options).anyMatch(o -> o == n); }
  @Predicates static boolean isLengthOf(@Subject int n, String... words) { return words.length == n; }
  @Curried @Flipped static String join(String glue, int skip, String... parts) { return String.join(glue, parts).substring(skip); }

  @Curried @Predicates @SafeVarargs
  static <T> boolean isAnyOf(@Subject T value, T... options) {
    for (T option : options) {
      if (option.equals(value)) {
        return true;
      }
    }
    return false;
  }

  @Curried @SuppressWarnings("unchecked") <T> int count(T... values) { return values.length; }
}
