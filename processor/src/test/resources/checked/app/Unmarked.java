package app;

import dev.curryleaf.*;
import java.util.List;
import org.jspecify.annotations.NullMarked;

@Derive(from = Texts.Entry.class, methods = "note")
class Unmarked {
  @Curried @Predicates @Memoized static boolean isLoose(String text, int n) { return text == null; }
  @NullMarked @Curried @Predicates @Memoized static <T> boolean isStrict(String text, List<T> all) { return true; }
  @NullMarked @Memoized <T> String strict(String text, T more) { return text; }
}
