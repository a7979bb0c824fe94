package app;

import dev.curryleaf.*;
import java.util.*;
import java.util.concurrent.*;

class Shapes<K, V> {
  enum Planet {
    MARS, VENUS;

    @Memoized String label(int width) { return name() + width; }
  }

  record Box<T>(T content) {
    @Memoized List<T> copies(int count) { return Collections.nCopies(count, content); }
  }

  interface Directory {
    @Memoized CompletionStage<String> email(String name);
  }

  @Memoized static long square(int n) { return (long) n * n; }
  @Memoized static int distance(int from, int to) { return Math.abs(from - to); }
  @Memoized static <T extends Comparable<T>> T least(List<T> values) { return Collections.min(values); }
  @Memoized static int sum(int result, int... keys) { return result + Arrays.stream(keys).sum(); }

  @Memoized V load(K key) { return null; }
  @Memoized char initial() { return 'a'; }

  @Memoized String find(String name) { return "by name"; }
  @Memoized String find(UUID id) { return "by id"; }
  @Memoized String find(char letter) { return "by letter"; }
  @Memoized String find(String name, @NotKey Runnable trace, int entry) { return "by both"; }

  @Memoized int age(java.util.Date date) { return 1; }
  @Memoized int age(java.sql.Date date) { return 2; }
}
