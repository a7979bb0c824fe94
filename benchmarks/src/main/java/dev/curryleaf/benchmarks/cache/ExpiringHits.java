package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.common.cache.CacheBuilder;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** Hits in a cache that expires results after they are written, which a map and Vavr cannot do. */
public class ExpiringHits extends Hits {
  private static final LoadingCache<Pair, String> CAFFEINE =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)).build(Pair::compute);
  private static final com.google.common.cache.LoadingCache<Pair, String> GUAVA =
      Peers.guava(CacheBuilder.newBuilder().expireAfterWrite(Duration.ofHours(1)), Pair::compute);

  private static final class Spring {
    static final Peers.Service SERVICE =
        Peers.spring(Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)));
  }

  public ExpiringHits() {
    super(Keys.HOT);
  }

  @Benchmark
  public String curryleaf() {
    int i = next();
    return WorkFn.expiring(skus[i], counts[i]);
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
