package app;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.Memoized;
import dev.curryleaf.NotKey;

final class Main {
  interface Source<K> {
    @Memoized(stats = true) Object load(K key, @NotKey int trace);
    @Memoized default Object fresh() { return new Object(); }
    @Memoized default Object shared() { return new Object(); }
  }

  interface Texts extends Source<String> {
    @Override StringBuilder load(String key, int trace);
    @Override default Object fresh() { return new Object(); }
  }

  static class Disk implements Texts {
    @Override public StringBuilder load(String key, int trace) { return new StringBuilder(key); }
  }

  static class Sealed implements Texts {
    @Override public final StringBuilder load(String key, int trace) { return new StringBuilder(key); }
    @Memoized int own() { return 1; }
  }

  interface Counter {
    @Memoized int next();
  }

  static class OnlyImplements implements Counter {
    @Override public int next() { return 1; }
  }

  static void run() {
    MemoizedMain_Texts wrapper = MemoizedMain_Texts.wrap(new Disk());
    assertThat(wrapper.load("a", 1)).isSameInstanceAs(wrapper.load("a", 2));
    assertThat(wrapper.loadCache().stats().hits()).isEqualTo(1);
    assertThat(wrapper.fresh()).isNotSameInstanceAs(wrapper.fresh());

    MemoizedMain_Disk disk = new MemoizedMain_Disk();
    assertThat(disk.load("a", 1)).isSameInstanceAs(disk.load("a", 2));
    disk.loadCache().invalidate("a");
    assertThat(disk.loadCache().size()).isEqualTo(0);

    MemoizedMain_Sealed sealed = new MemoizedMain_Sealed();
    assertThat(sealed.load("a", 1)).isNotSameInstanceAs(sealed.load("a", 1));
    assertThrows(ClassNotFoundException.class, () -> Class.forName("app.MemoizedMain_OnlyImplements"));
  }
}
