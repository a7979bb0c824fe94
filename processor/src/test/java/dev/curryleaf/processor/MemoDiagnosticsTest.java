package dev.curryleaf.processor;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Toolchain.class)
final class MemoDiagnosticsTest {
  @Parameter
  Toolchain toolchain;

  @TempDir
  Path folder;

  @Test
  void results() throws IOException {
    String once = ", which only the first caller could use; return a list or other data instead";
    Misuse.of("""
            import java.util.concurrent.*;
            class Wrong {
              @Memoized void nothing() {}
              @Memoized java.util.stream.IntStream numbers() { return null; }
              @Memoized static java.io.BufferedReader lines() { return null; }
              @Memoized <T extends Object & java.util.Iterator<T>> T next() { return null; }
              @Memoized CompletableFuture<java.io.InputStream> body() { return null; }
              @Memoized Future<String> task() { return null; }
            }
            """)
        .error(
            "nothing(",
            "void-result",
            "nothing() is void, so it has no result to cache; return one, or remove @Memoized")
        .error("numbers(", "result-usable-once", "numbers() returns IntStream" + once)
        .error("lines(", "result-usable-once", "lines() returns BufferedReader" + once)
        .error("next(", "result-usable-once", "next() returns Iterator" + once)
        .error("body(", "result-usable-once", "body() returns InputStream" + once)
        .warning(
            "task(",
            "future-not-watched",
            "task() returns Future, which is cached like any value, even if it fails or is cancelled; declare the result as CompletableFuture or CompletionStage")
        .check(toolchain, folder);
  }

  @Test
  void methodsThatCannotBeOverridden() throws IOException {
    Misuse.of("""
            abstract class Wrong {
              @Memoized @Curried private int hidden() { return 1; }
              @Memoized final int fixed() { return 1; }
              @Memoized abstract int open();
              @Memoized static final int fine() { return 1; }
            }
            """, "abstract class Heir extends Wrong { @Memoized int own() { return 1; } }")
        .error(
            "hidden(",
            "private-method",
            "hidden() is private, so generated code cannot call it; make it package-private or wider"
                + line("hidden", "Hidden"))
        .error(
            "fixed(",
            "final-method",
            "fixed() is final, so a caching subclass cannot override it; remove 'final'"
                + line("fixed", "Fixed"))
        .error(
            "open(",
            "abstract-method",
            "open() is abstract, so a caching subclass has nothing to call; move @Memoized to its implementation, or to an interface")
        .check(toolchain, folder);
  }

  @Test
  void classesThatCannotBeExtended() throws IOException {
    String fix =
        ", so it cannot have a caching subclass; remove that modifier, make the method static, or put @Memoized on an interface of it";
    Misuse.of(
            "final class Last { @Memoized int a() { return 1; } @Memoized int b() { return 1; } }",
            "sealed interface Closed { @Memoized int a(); final class Only implements Closed { public int a() { return 1; } } }",
            "class Single { private Single() {} @Memoized int a() { return 1; } }")
        .error("class Last", "closed-class", "Last is final" + fix + line("a", "A"))
        .error("interface Closed", "closed-class", "Closed is sealed" + fix)
        .error(
            "class Single",
            "no-constructor",
            "Single has no constructor that a caching subclass can call; make one package-private or wider")
        .check(toolchain, folder);
  }

  private static String line(String method, String capitalized) {
    return ", or drop @Memoized and call it through a field: private final MemoFn0<Integer> cached"
        + capitalized + " = Memoizer.create().of(this::" + method + ");";
  }

  @Test
  void attributes() throws IOException {
    String durations =
        " is not a positive duration; write one such as \"250ms\", \"30s\", \"5m\", \"2h\", \"1d\" or \"PT1M30S\"";
    String store =
        " cannot be created from this package; make it a visible, concrete class, static if nested, with a constructor that takes nothing and throws nothing checked";
    Misuse.of("""
            import dev.curryleaf.memo.*;
            class Wrong {
              @Memoized(maxSize = 0, expireAfterWrite = "soon") int vague() { return 1; }
              @Memoized(expireAfterAccess = "0s") static int never() { return 1; }
              @Memoized(store = Partial.class) int partial() { return 1; }
              @Memoized(store = Needy.class) int needy() { return 1; }
              @Memoized(store = Whole.class, maxSize = 5) int bounded() { return 1; }
              int plain(@NotKey int forgotten) { return 1; }

              abstract static class Partial implements MemoStore {
                public Object get(MemoKey key) { return null; }
                public void put(MemoKey key, Object result) {}
                public void invalidate(MemoKey key) {}
                public void clear() {}
                public long size() { return 0; }
              }
              static class Whole extends Partial {}
              static class Needy extends Partial { Needy() throws Exception {} }
            }
            """)
        .error(
            "vague(",
            "bad-max-size",
            "maxSize is 0, which would keep nothing; make it at least 1, or leave it out")
        .error("vague(", "bad-duration", "expireAfterWrite = \"soon\"" + durations)
        .error("never(", "bad-duration", "expireAfterAccess = \"0s\"" + durations)
        .error("partial(", "bad-store", "the store Wrong.Partial" + store)
        .error("needy(", "bad-store", "the store Wrong.Needy" + store)
        .error(
            "bounded(",
            "store-with-limits",
            "maxSize and expiry cannot be combined with a store, which owns them; set them in Wrong.Whole")
        .warning(
            "forgotten",
            "unused-not-key",
            "@NotKey does nothing here, since the method is not cached; add @Memoized, or remove @NotKey")
        .check(toolchain, folder);
  }

  @Test
  void clashes() throws IOException {
    String apart = ", so invalidate could not tell them apart; rename one";
    Misuse.of("""
            class Wrong {
              @Memoized int find(String id) { return 1; }
              @Memoized int find(String id, @NotKey int trace) { return 1; }
              @Memoized int size() { return 1; }
              void sizeCache() {}
              @Memoized static int fib(int n) { return 1; }
              @Memoized static int fibCache() { return 1; }
              @Curried static int fib(int n, int m) { return 1; }
            }
            """)
        .error(
            "find(String id) ",
            "same-keys",
            "find(String) has the same key types as find(String, int)" + apart)
        .error(
            "trace",
            "same-keys",
            "find(String, int) has the same key types as find(String)" + apart)
        .error(
            "size()",
            "cache-name-clash",
            "caching size() needs the method sizeCache(), which clashes with a method of Wrong; rename one of them")
        .error(
            "fibCache()",
            "cache-name-clash",
            "caching fibCache() needs the method fibCache(), which clashes with the cache handle of fib; rename one of them")
        .error(
            "int m",
            "form-clash",
            "fib(int, int) cannot have its form fib(int), which clashes with a form of fib(int); set name = \"...\" on the annotation to rename its forms")
        .check(toolchain, folder);
  }
}
