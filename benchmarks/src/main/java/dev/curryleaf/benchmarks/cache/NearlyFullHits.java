package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.common.cache.CacheBuilder;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** As {@link BoundedHits}, but over half full: only then does Caffeine record its reads. */
public class NearlyFullHits extends Hits {
  private static final LoadingCache<Pair, String> CAFFEINE =
      Caffeine.newBuilder().maximumSize(Work.SNUG_SIZE).build(Pair::compute);
  private static final com.google.common.cache.LoadingCache<Pair, String> GUAVA =
      Peers.guava(CacheBuilder.newBuilder().maximumSize(Work.SNUG_SIZE), Pair::compute);

  private static final class Spring {
    static final Peers.Service SERVICE =
        Peers.spring(Caffeine.newBuilder().maximumSize(Work.SNUG_SIZE));
  }

  public NearlyFullHits() {
    super(Keys.HOT);
  }

  @Benchmark
  public String curryleaf() {
    int i = next();
    return WorkFn.snug(skus[i], counts[i]);
  }

  @Benchmark
  public String caffeine() {
    int i = next();
    return CAFFEINE.get(new Pair(skus[i], counts[i]));
  }

  @Benchmark
  public String guava() {
    int i = next();
    return GUAVA.getUnchecked(new Pair(skus[i], counts[i]));
  }

  @Benchmark
  @Warmup(iterations = SPRING_WARMUP_SECONDS, time = 1, timeUnit = TimeUnit.SECONDS)
  public String spring() {
    int i = next();
    return Spring.SERVICE.ofPair(skus[i], counts[i]);
  }
}
