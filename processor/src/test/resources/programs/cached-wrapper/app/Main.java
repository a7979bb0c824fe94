package app;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

final class Main {
  static final class Real implements Sources.Both {
    int calls;

    @Override public Long load(Long key) { calls++; return key + 1; }
    @Override public String title() { return "title"; }
    @Override public int weight(Long key) { return ++calls; }
    @Override public String greeting() { return "overridden"; }
    @Override @Deprecated public void retire(int... ids) {}
    @Override public int compare(String a, String b) { return a.compareTo(b); }
    @Override public String toString() { return "real"; }
  }

  static void run() throws IOException {
    Real real = new Real();
    MemoizedSources_Both both = MemoizedSources_Both.wrap(real);
    assertThat(both.load(1L) + both.load(1L)).isEqualTo(4);
    assertThat(both.weight(1L)).isEqualTo(both.weight(1L));
    assertThat(real.calls).isEqualTo(2);
    assertThat(both.twice("a")).isSameInstanceAs(both.twice("a"));
    assertThat(both.title()).isEqualTo("title");
    assertThat(both.greeting()).isEqualTo("overridden");
    assertThat(both.reversed().compare("a", "b")).isGreaterThan(0);
    assertThat(both.toString()).isEqualTo("real");
    assertThat(List.of(both).contains(both)).isTrue();
    assertThat(MemoizedSources_Both.wrap(real).loadCache().size()).isEqualTo(0);
    assertThat(Sources_BothFn.shared(3)).isEqualTo(3);
    assertThrows(NullPointerException.class, () -> MemoizedSources_Both.wrap(null));

    MemoizedSources_Source<String> source = MemoizedSources_Source.wrap(key -> key + "!");
    assertThat(source.load("a")).isEqualTo("a!");
    source.loadCache().invalidate("a");
    assertThat(source.loadCache().size()).isEqualTo(0);

    AtomicInteger sizes = new AtomicInteger();
    try (MemoizedSources_Resource resource = MemoizedSources_Resource.wrap(new Sources.Resource() {
      private static final long serialVersionUID = 1;

      @Override public int size(String name) { return sizes.incrementAndGet(); }
      @Override public void close() { sizes.set(-1); }
    })) {
      assertThat(resource.size("a") + resource.size("a")).isEqualTo(2);
      assertThat(ListStore.RESULTS.values()).containsExactly(1);
      assertThat(ListStore.RESULTS.keySet().iterator().next().method().keyTypes()).containsExactly("java.lang.String");
    }
    assertThat(sizes.get()).isEqualTo(-1);
  }
}
