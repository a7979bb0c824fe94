package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.common.cache.CacheBuilder;
import io.vavr.Function1;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** Hits on one {@code int}. */
public class IntHits extends Hits {
  private static final ConcurrentHashMap<Integer, String> MAP = new ConcurrentHashMap<>();
  private static final LoadingCache<Integer, String> CAFFEINE =
      Caffeine.newBuilder().build(Work::ofInt);
  private static final com.google.common.cache.LoadingCache<Integer, String> GUAVA =
      Peers.guava(CacheBuilder.newBuilder(), Work::ofInt);
  private static final Function1<Integer, String> VAVR =
      Function1.<Integer, String>of(Work::ofInt).memoized();

  private static final class Spring {
    static final Peers.Service SERVICE = Peers.spring();
  }

  public IntHits() {
    super(Keys.HOT);
  }

  @Benchmark
  public String curryleaf() {
    int i = next();
    return WorkFn.ofInt(ids[i]);
  }

  @Benchmark
  public String concurrentHashMap() {
    int i = next();
    return Peers.get(MAP, ids[i], Work::ofInt);
  }

  @Benchmark
  public String caffeine() {
    int i = next();
    return CAFFEINE.get(ids[i]);
  }

  @Benchmark
  public String guava() {
    int i = next();
    return GUAVA.getUnchecked(ids[i]);
  }

  @Benchmark
  public String vavr() {
    int i = next();
    return VAVR.apply(ids[i]);
  }

  @Benchmark
  @Warmup(iterations = SPRING_WARMUP_SECONDS, time = 1, timeUnit = TimeUnit.SECONDS)
  public String spring() {
    int i = next();
    return Spring.SERVICE.ofInt(ids[i]);
  }
}
