package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.common.cache.CacheBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** Misses in a cache so small that nearly every one evicts. */
public class BoundedMisses extends NewKeys {
  @Benchmark
  public void curryleaf(Blackhole results) {
    Work work = new MemoizedWork();
    callAll(work::boundedPair, results);
  }

  @Benchmark
  public void caffeine(Blackhole results) {
    LoadingCache<Pair, String> cache =
        Caffeine.newBuilder().maximumSize(Work.MAX_SIZE).build(Pair::compute);
    callAll((sku, count) -> cache.get(new Pair(sku, count)), results);
  }

  /** Evicts on the calling thread, which spares it the hand-over to the common pool. */
  @Benchmark
  public void caffeineSameThread(Blackhole results) {
    LoadingCache<Pair, String> cache = Caffeine.newBuilder()
        .maximumSize(Work.MAX_SIZE)
        .executor(Runnable::run)
        .build(Pair::compute);
    callAll((sku, count) -> cache.get(new Pair(sku, count)), results);
  }

  @Benchmark
  public void guava(Blackhole results) {
    var cache = Peers.guava(CacheBuilder.newBuilder().maximumSize(Work.MAX_SIZE), Pair::compute);
    callAll((sku, count) -> cache.getUnchecked(new Pair(sku, count)), results);
  }

  @Benchmark
  public void spring(Blackhole results) {
    Peers.Service service = Peers.spring(Caffeine.newBuilder().maximumSize(Work.MAX_SIZE));
    callAll(service::ofPair, results);
  }
}
