package app;

import dev.curryleaf.*;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

@NullMarked
class Texts {
  @Curried @Flipped @Memoized
  static @Nullable String find(String key, @Nullable String fallback) { return fallback; }

  @Curried @Flipped @Memoized @legacy.Nullable
  static String old(String key, @legacy.Nullable String fallback) { return fallback; }

  @Curried @Predicates @Flipped
  static boolean startsWith(@Subject @Nullable String text, @Nullable String head, String tail) { return text != null; }

  @Curried @Predicates
  static boolean isOld(@Subject @legacy.Nullable String text, @legacy.Nullable String head, int n) { return text != null; }

  @Predicates static @Nullable Boolean isKnown(String text) { return null; }
  @Curried static String upper(String text) { return text; }
  @Curried static int size(int n, String @Nullable [] all) { return n; }
  @Curried static void log(int level, @Nullable String text) throws IOException {}
  @Curried @Memoized static <T> T same(T value) { return value; }
  @Curried @Memoized static <T extends @Nullable Object> T any(T value) { return value; }
  @Curried @Memoized static <T> @Nullable T first(List<T> all) { return null; }
  @Predicates static <T> boolean isEmpty(List<T> all) { return all.isEmpty(); }
  @Predicates static <T extends @Nullable Object> boolean isLong(List<T> all) { return all.size() > 9; }
  @Predicates static <T> boolean isThere(T value) { return value.hashCode() > 0; }
  @Predicates static <T extends @Nullable Object> boolean isNull(T value) { return value == null; }
  @Predicates static boolean isOneOf(@Subject String text, @Nullable String... all) { return all.length > 0; }
  @NullUnmarked @Curried @Memoized static String loose(String text, String more) { return text; }
  @Memoized(maxSize = 5, expireAfterWrite = "1s") static CompletableFuture<@Nullable String> later(int[] ids, double d, float f, char c) {
    return new CompletableFuture<>();
  }

  @Memoized @Nullable String lookUp(String key, @Nullable Object context) { return null; }
  @Memoized synchronized int count(@Nullable Object key, @NotKey String trace) { return 0; }
  @Memoized @legacy.Nullable Object legacy(@legacy.Nullable List<String> key) { return key; }

  @Memoized(refreshAfterWrite = "1m", keepIf = "isEmpty")
  @Nullable String fresh(@Nullable List<String> keys, @legacy.Nullable int[] more) { return null; }
  @Memoized(keepIf = "isWanted") static <T extends Number> T number(T value, @Nullable Integer other) { return value; }
  static boolean isWanted(Object result) { return true; }
  @Invalidates("lookUp") @Invalidates(value = "count", all = true) @Nullable String forget(String key, @Nullable Object context) { return null; }
  @Invalidates("fresh") @Nullable CompletableFuture<@Nullable String> later(@Nullable List<String> keys) { return null; }

  interface Source<K, V extends @Nullable Object> {
    @Memoized V load(K key) throws InterruptedException;
    @Nullable String describe(@Nullable K key);
  }

  @Curried @Predicates
  record Entry<V extends @Nullable Object>(String key, @Nullable String note, V value, boolean live) {
    @Memoized int weight() { return 0; }
  }
}
