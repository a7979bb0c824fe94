package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.curryleaf.Memoized;
import dev.curryleaf.caffeine.CaffeineStore;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * Hits through a {@link CaffeineStore}, beside those of a Caffeine cache from the same builder. A
 * cache that is a tenth full is Caffeine's best case, since it then records no reads.
 */
public class CaffeineStoreHits extends Hits {
  private static final LoadingCache<Pair, String> TENTH_FULL =
      Caffeine.newBuilder().maximumSize(Work.MAX_SIZE).build(Pair::compute);
  private static final LoadingCache<Pair, String> NEARLY_FULL =
      Caffeine.newBuilder().maximumSize(Work.SNUG_SIZE).build(Pair::compute);

  static final class TenthFull extends CaffeineStore {
    TenthFull() {
      super(Caffeine.newBuilder().maximumSize(Work.MAX_SIZE));
    }
  }

  static final class NearlyFull extends CaffeineStore {
    NearlyFull() {
      super(Caffeine.newBuilder().maximumSize(Work.SNUG_SIZE));
    }
  }

  public CaffeineStoreHits() {
    super(Keys.HOT);
  }

  @Memoized(store = TenthFull.class)
  static String tenthFull(String sku, int count) {
    return count < 0 ? "none" : sku;
  }

  @Memoized(store = NearlyFull.class)
  static String nearlyFull(String sku, int count) {
    return count < 0 ? "none" : sku;
  }

  @Benchmark
  public String curryleafTenthFull() {
    int i = next();
    return CaffeineStoreHitsFn.tenthFull(skus[i], counts[i]);
  }

  @Benchmark
  public String caffeineTenthFull() {
    int i = next();
    return TENTH_FULL.get(new Pair(skus[i], counts[i]));
  }

  @Benchmark
  public String curryleafNearlyFull() {
    int i = next();
    return CaffeineStoreHitsFn.nearlyFull(skus[i], counts[i]);
  }

  @Benchmark
  public String caffeineNearlyFull() {
    int i = next();
    return NEARLY_FULL.get(new Pair(skus[i], counts[i]));
  }
}
