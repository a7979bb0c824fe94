package app;

import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Each complaint of an original has its like in the forms that follow it. */
@NullMarked
final class User {
  static void use(@Nullable Object value) {}

  static void arguments(MemoizedTexts texts, MemoizedUnmarked unmarked) {
    use(Texts.find("k", null));
    use(TextsFn.find("k", null));
    use(TextsFn.findFlipped(null, "k"));
    TextsFn.findCache().invalidate("k", null);
    use(Texts.find(null, "f")); // null
    use(TextsFn.find(null, "f")); // null
    use(TextsFn.find(null)); // null
    use(TextsFn.findFlipped("f", null)); // null
    TextsFn.findCache().invalidate(null, "f"); // null

    use(TextsFn.old("k", null));
    TextsFn.oldCache().invalidate("k", null);
    use(TextsFn.isOld(null, 1));
    use(TextsFn.doesNotStartWith(null, null, "t"));
    use(TextsFn.doesNotStartWith(null, null, null)); // null
    use(TextsFn.startsWith(null, null)); // null

    use(texts.lookUp("k", null));
    use(texts.legacy(null));
    use(texts.lookUp(null, null)); // null
    texts.lookUpCache().invalidate("k", null);
    texts.lookUpCache().invalidate(null, null); // null

    use(TextsFn.loose(null, null));
    TextsFn.looseCache().invalidate(null, null);
    use(UnmarkedFn.isLoose(null, 1));
    use(Unmarked.isStrict(null, List.of())); // null
    use(UnmarkedFn.isStrict(null, List.of())); // null
    use(unmarked.strict(null, 1)); // null
    unmarked.strictCache().invalidate(null, 1); // null
  }

  static void results(MemoizedTexts texts, Texts.Source<String, String> source) {
    use(Texts.find("k", "f").length()); // null
    use(TextsFn.find("k", "f").length()); // null
    use(TextsFn.findFlipped("f", "k").length()); // null
    use(TextsFn.old("k", "f").length()); // null
    use(texts.lookUp("k", null).length()); // null
    use(texts.legacy(null).hashCode()); // null
    use(MemoizedTexts_Source.wrap(source).describe(null).length()); // null
  }

  static void steps(List<@Nullable String> sparse, List<String> dense) {
    use(TextsFn.find("k").apply(null));
    use(TextsFn.old("k").apply(null));
    use(TextsFn.startsWith(null, "t").test(null));
    use(TextsFn.isOld(null, 1).test(null));
    use(TextsFn.isNull().test(null));
    use(TextsFn.isLong().test(sparse));
    use(TextsFn.isEmpty().test(dense));
    use(TextsFn.upper().apply("a").length());
    use(TextsFn.upper().apply(null)); // generic null
    use(TextsFn.isThere().test(null)); // generic null
    use(TextsFn.find("k").apply("f").length()); // generic null
    use(TextsFn.old("k").apply("f").length()); // generic null
  }

  private User() {}
}
