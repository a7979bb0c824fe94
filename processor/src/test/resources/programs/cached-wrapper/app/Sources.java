package app;

import dev.curryleaf.Memoized;
import java.io.EOFException;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeoutException;

final class Sources {
  interface Source<T> {
    @Memoized T load(T key) throws IOException;
  }

  interface Left extends Source<Long> {
    CharSequence title() throws IOException, TimeoutException;
    int weight(Long key);
  }

  interface Right<W> extends Source<Long> {
    String title() throws EOFException;
    @Memoized int weight(W key);
  }

  interface Both extends Left, Right<Long>, Comparator<String> {
    @Memoized default <T> List<T> twice(T delegate) { return List.of(delegate, delegate); }
    default String greeting() { return "default"; }
    @Deprecated void retire(int... ids);
    @Memoized static int shared(int n) { return n; }
  }

  interface Resource extends AutoCloseable, Serializable {
    @Memoized(store = ListStore.class) int size(String name);
    @Override void close();
  }
}
