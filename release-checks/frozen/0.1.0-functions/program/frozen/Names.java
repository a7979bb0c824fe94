package frozen;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.io.IOException;

/** Each bound parameter becomes a record component, named here as methods that came later. */
final class Names {
  private Names() {}

  @Predicates
  static boolean isSum(@Subject int total, int composeInt, int memoized, int not, int satisfies) {
    return total == composeInt + memoized + not + satisfies;
  }

  @Predicates
  static boolean isJoined(@Subject String text, String each, String parts, String description) {
    return text.equals(each + parts + description);
  }

  @Predicates
  static boolean isStored(@Subject String key, String and, String or, String negate)
      throws IOException {
    if (key.isEmpty()) {
      throw new IOException("no key");
    }
    return key.equals(and + or + negate);
  }

  @Curried
  static int plus(int a, int b) {
    return a + b;
  }
}
