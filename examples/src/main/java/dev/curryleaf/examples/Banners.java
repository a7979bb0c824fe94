package dev.curryleaf.examples;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.curryleaf.Memoized;
import dev.curryleaf.caffeine.CaffeineStore;
import dev.curryleaf.memo.MemoKey;
import java.util.function.Consumer;

/** A cache bounded by the length of its results rather than their number, through Caffeine. */
class Banners {
  private int drawn;

  static final class ByLength extends CaffeineStore {
    ByLength() {
      super(Caffeine.newBuilder()
          .maximumWeight(1_000)
          .weigher((MemoKey key, String banner) -> banner.length()));
    }
  }

  @Memoized(store = ByLength.class)
  String banner(String title, int margin) {
    drawn++;
    return "=".repeat(margin) + title + "=".repeat(margin);
  }

  int drawn() {
    return drawn;
  }

  static void run(Consumer<String> out) {
    MemoizedBanners banners = new MemoizedBanners();
    out.accept(banners.banner("Menu", 3) + " and " + banners.banner("Menu", 3));
    out.accept("Drawn: " + banners.drawn());
    int length = banners.banner("Menu", 600).length();
    out.accept("One of " + length + " characters is too heavy to keep");
    out.accept("Kept: " + banners.bannerCache().size());
  }
}
