package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Memoized;
import dev.curryleaf.NotKey;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.util.List;
import java.util.Locale;

final class Maths {
  static int calls;

  @Memoized @Curried
  static long fib(int n) { calls++; return n < 2 ? n : MathsFn.fib(n - 1) + MathsFn.fib(n - 2); }

  @Memoized @Predicates @Flipped(name = "divides")
  static boolean isMultiple(@Subject int n, int of) { calls++; return n % of == 0; }

  @Memoized @Curried(name = "shout") static String upper(char c) { calls++; return String.valueOf(c).toUpperCase(Locale.ROOT); }
  @Memoized static int all(boolean z, byte b, short s, char c, int i, long l, float f, double d) { return ++calls; }
  @Memoized static int deep(Object any, int... rest) { return ++calls; }
  @Memoized static int traced(@NotKey String trace, String id) { return ++calls; }
  @Memoized static char once() { calls++; return 'x'; }
  @Memoized static int size(String text) { return ++calls; }
  @Memoized(stats = true) static int size(long number) { return ++calls; }
  @Memoized(cacheNulls = false) static String nothing(int n) { calls++; return null; }
  @Memoized static synchronized boolean holdsLock(int n) { return Thread.holdsLock(Maths.class); }
  @Memoized @SafeVarargs static <T> int count(T... values) { return ++calls; }
  @Memoized static <X extends Exception> int fail(@NotKey X failure) throws X { calls++; throw failure; }

  @Memoized
  static <T extends Comparable<? super T>> T largest(List<T> items) { calls++; return java.util.Collections.max(items); }

  @Memoized @Predicates
  static boolean isOneOf(@Subject String text, String... options) { calls++; return List.of(options).contains(text); }
}
