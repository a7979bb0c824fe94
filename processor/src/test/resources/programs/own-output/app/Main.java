package app;

import static com.google.common.truth.Truth.assertThat;

final class Main {
  static void run() {
    MemoizedChain<String> first = new MemoizedChain<>(null);
    MemoizedChain<String> second = ChainFn.<String>after().apply(first);
    assertThat(second.before(first)).containsExactly(first);
    assertThat(ChainFn.twice(2)).isEqualTo(4);
    assertThat(ChainFn.sizeOf().apply(Chain.handle)).isEqualTo(3);
    Hen hen = MemoizedHen.wrap(() -> MemoizedEgg.wrap(() -> null));
    assertThat(hen.lay()).isSameInstanceAs(hen.lay());
  }
}
