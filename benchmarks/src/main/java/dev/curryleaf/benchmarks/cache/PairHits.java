package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.common.cache.CacheBuilder;
import io.vavr.Function2;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** Hits on a string and an {@code int}. */
public class PairHits extends Hits {
  private static final Work INSTANCE = new MemoizedWork();
  private static final ConcurrentHashMap<Pair, String> MAP = new ConcurrentHashMap<>();
  private static final LoadingCache<Pair, String> CAFFEINE =
      Caffeine.newBuilder().build(Pair::compute);
  private static final com.google.common.cache.LoadingCache<Pair, String> GUAVA =
      Peers.guava(CacheBuilder.newBuilder(), Pair::compute);
  private static final Function2<String, Integer, String> VAVR =
      Function2.<String, Integer, String>of(Work::ofPair).memoized();

  private static final class Spring {
    static final Peers.Service SERVICE = Peers.spring();
  }

  public PairHits() {
    this(Keys.HOT);
  }

  PairHits(int size) {
    super(size);
  }

  @Benchmark
  public String curryleaf() {
    int i = next();
    return WorkFn.ofPair(skus[i], counts[i]);
  }

  @Benchmark
  public String curryleafInstance() {
    int i = next();
    return INSTANCE.pair(skus[i], counts[i]);
  }

  @Benchmark
  public String concurrentHashMap() {
    int i = next();
    return Peers.get(MAP, new Pair(skus[i], counts[i]), Pair::compute);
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
  public String vavr() {
    int i = next();
    return VAVR.apply(skus[i], counts[i]);
  }

  @Benchmark
  @Warmup(iterations = SPRING_WARMUP_SECONDS, time = 1, timeUnit = TimeUnit.SECONDS)
  public String spring() {
    int i = next();
    return Spring.SERVICE.ofPair(skus[i], counts[i]);
  }
}
