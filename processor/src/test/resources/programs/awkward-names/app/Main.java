package app;

import static com.google.common.truth.Truth.assertThat;


final class Main {
  static void run() throws Exception {
    assertThat(NamesFn.sum(1, 1).apply(1)).isEqualTo(3);
    assertThat(NamesFn.same().apply(null)).isNull();
    assertThat(NamesFn.isNotSet(1, 2).test(null)).isTrue();
    assertThat(NamesFn.größe$(1).apply(1)).isEqualTo(2);
    assertThat(NamesFn.notIdle(1, 2, 3, 4).test(5)).isTrue();
    R r = new R();
    assertThat(NamesFn.pick(1).apply(r)).isSameInstanceAs(r);
    assertThat(NamesFn.hide(1, r).apply(2)).isSameInstanceAs(r);
    MemoizedNames names = new MemoizedNames();
    assertThat(names.find(1, 1, 1, 1, 1, 1, 1, 1)).isEqualTo(8);
    Item item = new Item();
    assertThat(names.neighbour(item, null, null)).isSameInstanceAs(item);
    assertThat(names.größe(null) + names.größeCache().size()).isEqualTo(2);
    assertThat(IntFn.show().apply(1)).isEqualTo("1");
    assertThat(lowerFn.isSmall().test(new lower())).isTrue();
    assertThat(lowerFn.twice().apply(2)).isEqualTo(4);
    assertThat(Class.forName("MemoizedUnnamed").getSuperclass().getName()).isEqualTo("Unnamed");
  }
}
