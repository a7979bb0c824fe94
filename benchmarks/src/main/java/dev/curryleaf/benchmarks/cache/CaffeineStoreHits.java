package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.curryleaf.Memoized;
import dev.curryleaf.caffeine.CaffeineStore;
import org.openjdk.jmh.annotations.Benchmark;

/** Hits through a {@link CaffeineStore}, beside those of a Caffeine cache from the same builder. */
public class CaffeineStoreHits extends Hits {
  private static final LoadingCache<Pair, String> CAFFEINE = builder().build(Pair::compute);

  static final class Store extends CaffeineStore {
    Store() {
      super(builder());
    }
  }

  public CaffeineStoreHits() {
    super(Keys.HOT);
  }

  private static Caffeine<Object, Object> builder() {
    return Caffeine.newBuilder().maximumSize(Work.MAX_SIZE);
  }

  @Memoized(store = Store.class)
  static String stored(String sku, int count) {
    return count < 0 ? "none" : sku;
  }

  @Benchmark
  public String curryleaf() {
    int i = next();
    return CaffeineStoreHitsFn.stored(skus[i], counts[i]);
  }

  @Benchmark
  public String caffeine() {
    int i = next();
    return CAFFEINE.get(new Pair(skus[i], counts[i]));
  }
}
