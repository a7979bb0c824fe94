package dev.curryleaf.processor;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Misuses of {@code refreshAfterWrite}, {@code keepIf} and {@code lifetime}. */
@ParameterizedClass
@EnumSource(Toolchain.class)
final class ResultDiagnosticsTest {
  @Parameter
  Toolchain toolchain;

  @TempDir
  Path folder;

  @Test
  void keepIf() throws IOException {
    String fix =
        "; name one that returns boolean: a static method of Wrong that takes Wrong.Token, or a method of the result without parameters. The choices are: either, isGood, isValid";
    Misuse.of("""
            class Wrong {
              interface Signed {}
              interface Dated {}
              interface Token extends Signed, Dated { boolean isValid(); boolean is(int kind); }
              static boolean isGood(Token token) { return true; }
              private static boolean secret(Token token) { return true; }
              boolean ofInstance(Token token) { return true; }
              static int count(Token token) { return 1; }
              static boolean ofText(String text) { return true; }
              static <T extends Number> boolean ofNumber(T number) { return true; }
              static boolean risky(Token token) throws Exception { return true; }
              static boolean either(Signed token) { return true; }
              static boolean either(Dated token) { return true; }

              @Memoized(keepIf = "isGod") Token a() { return null; }
              @Memoized(keepIf = "secret") Token b() { return null; }
              @Memoized(keepIf = "ofInstance") Token c() { return null; }
              @Memoized(keepIf = "count") static Token d() { return null; }
              @Memoized(keepIf = "ofText") java.util.concurrent.CompletableFuture<Token> e() { return null; }
              @Memoized(keepIf = "ofNumber") Token f() { return null; }
              @Memoized(keepIf = "risky") Token g() { return null; }
              @Memoized(keepIf = "is") Token h() { return null; }
              @Memoized(keepIf = "either") Token i() { return null; }
            }
            """)
        .error(" a(", "bad-result-method", "keepIf = \"isGod\" names no method" + fix)
        .error(
            " b(", "bad-result-method", "keepIf = \"secret\" names a method that is private" + fix)
        .error(
            " c(",
            "bad-result-method",
            "keepIf = \"ofInstance\" names a method that is not static" + fix)
        .error(
            " d(",
            "bad-result-method",
            "keepIf = \"count\" names a method that does not return boolean" + fix)
        .error(
            " e(",
            "bad-result-method",
            "keepIf = \"ofText\" names a method that does not take Wrong.Token alone" + fix)
        .error(
            " f(",
            "bad-result-method",
            "keepIf = \"ofNumber\" names a method that does not take Wrong.Token alone" + fix)
        .error(
            " g(",
            "bad-result-method",
            "keepIf = \"risky\" names a method that throws a checked exception" + fix)
        .error(
            " h(", "bad-result-method", "keepIf = \"is\" names a method that has parameters" + fix)
        .error(
            " i(",
            "bad-result-method",
            "keepIf = \"either\" names several methods that fit equally well" + fix)
        .check(toolchain, folder);
  }

  @Test
  void lifetime() throws IOException {
    String fix =
        "; name one that returns Duration: a static method of Wrong that takes List<String>, or a method of the result without parameters. The choices are: none";
    Misuse.of("""
            import java.time.Duration;
            import java.util.List;
            class Wrong {
              static Duration ofNumbers(List<Integer> numbers) { return null; }
              static <T extends Number> Duration ofAnyNumbers(List<T> numbers) { return null; }

              @Memoized(lifetime = "size") List<String> a() { return null; }
              @Memoized(lifetime = "ofNumbers") List<String> b() { return null; }
              @Memoized(lifetime = "ofAnyNumbers") List<String> c() { return null; }
            }
            """)
        .error(
            " a(",
            "bad-result-method",
            "lifetime = \"size\" names a method that does not return Duration" + fix)
        .error(
            " b(",
            "bad-result-method",
            "lifetime = \"ofNumbers\" names a method that does not take List<String> alone" + fix)
        .error(
            " c(",
            "bad-result-method",
            "lifetime = \"ofAnyNumbers\" names a method that does not take List<String> alone"
                + fix)
        .check(toolchain, folder);
  }

  @Test
  void combinations() throws IOException {
    Misuse.of("""
            import dev.curryleaf.memo.*;
            class Wrong {
              @Memoized(refreshAfterWrite = "60s", expireAfterWrite = "1m") int late() { return 1; }
              @Memoized(refreshAfterWrite = "1 5m") int split() { return 1; }
              @Memoized(refreshAfterWrite = "1m", store = Store.class) int stored() { return 1; }
              @Memoized(lifetime = "abs", store = Store.class) java.time.Duration timed() { return null; }
              @Memoized(refreshAfterWrite = "1h", expireAfterAccess = "1m") int fine() { return 1; }

              static class Store implements MemoStore {
                public Object get(MemoKey key) { return null; }
                public void put(MemoKey key, Object result) {}
                public void invalidate(MemoKey key) {}
                public void clear() {}
                public long size() { return 0; }
              }
            }
            """)
        .error(
            " late(",
            "refresh-too-late",
            "refreshAfterWrite = \"60s\" is not shorter than expireAfterWrite = \"1m\", so results would expire first; shorten the refresh, or lengthen or remove the expiry")
        .error(
            "split(",
            "bad-duration",
            "refreshAfterWrite = \"1 5m\" is not a positive duration; write one such as \"250ms\", \"30s\", \"5m\", \"2h\", \"1d\" or \"PT1M30S\"")
        .error(
            "stored(",
            "store-with-refresh",
            "refreshAfterWrite cannot be combined with a store, as Wrong.Store does not tell a result's age; remove one of them")
        .error(
            "timed(",
            "store-with-limits",
            "maxSize and expiry cannot be combined with a store, which owns them; set them in Wrong.Store")
        .check(toolchain, folder);
  }
}
