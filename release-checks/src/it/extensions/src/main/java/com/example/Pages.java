package com.example;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.curryleaf.Memoized;
import dev.curryleaf.caffeine.CaffeineStore;

final class Pages {
  private Pages() {}

  @Memoized(store = PageStore.class)
  static String render(String title) {
    return "# " + title;
  }

  static final class PageStore extends CaffeineStore {
    PageStore() {
      super(Caffeine.newBuilder().maximumSize(10));
    }
  }
}
