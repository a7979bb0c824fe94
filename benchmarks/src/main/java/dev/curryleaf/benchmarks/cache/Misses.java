package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.common.cache.CacheBuilder;
import io.vavr.Function2;
import java.util.concurrent.ConcurrentHashMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** Misses in a cache that keeps every result. */
public class Misses extends NewKeys {
  @Benchmark
  public void curryleaf(Blackhole results) {
    Work work = new MemoizedWork();
    callAll(work::pair, results);
  }

  @Benchmark
  public void concurrentHashMap(Blackhole results) {
    var map = new ConcurrentHashMap<Pair, String>();
    callAll((sku, count) -> Peers.get(map, new Pair(sku, count), Pair::compute), results);
  }

  @Benchmark
  public void caffeine(Blackhole results) {
    LoadingCache<Pair, String> cache = Caffeine.newBuilder().build(Pair::compute);
    callAll((sku, count) -> cache.get(new Pair(sku, count)), results);
  }

  @Benchmark
  public void guava(Blackhole results) {
    var cache = Peers.guava(CacheBuilder.newBuilder(), Pair::compute);
    callAll((sku, count) -> cache.getUnchecked(new Pair(sku, count)), results);
  }

  @Benchmark
  public void vavr(Blackhole results) {
    var memoized = Function2.<String, Integer, String>of(Work::ofPair).memoized();
    callAll(memoized::apply, results);
  }

  @Benchmark
  public void spring(Blackhole results) {
    Peers.Service service = Peers.spring();
    callAll(service::ofPair, results);
  }
}
