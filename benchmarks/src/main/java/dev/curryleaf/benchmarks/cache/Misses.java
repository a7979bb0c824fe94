package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.common.cache.CacheBuilder;
import io.vavr.Function2;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** A million new keys through a new cache, in time per key. Growth and collection are included. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Keys.MILLION)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"})
public class Misses {
  private final Keys keys = new Keys(Keys.MILLION);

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

  @Benchmark
  public void boundedCurryleaf(Blackhole results) {
    Work work = new MemoizedWork();
    callAll(work::boundedPair, results);
  }

  @Benchmark
  public void boundedCaffeine(Blackhole results) {
    LoadingCache<Pair, String> cache =
        Caffeine.newBuilder().maximumSize(Work.MAX_SIZE).build(Pair::compute);
    callAll((sku, count) -> cache.get(new Pair(sku, count)), results);
  }

  @Benchmark
  public void boundedGuava(Blackhole results) {
    var cache = Peers.guava(CacheBuilder.newBuilder().maximumSize(Work.MAX_SIZE), Pair::compute);
    callAll((sku, count) -> cache.getUnchecked(new Pair(sku, count)), results);
  }

  @Benchmark
  public void boundedSpring(Blackhole results) {
    Peers.Service service = Peers.spring(Caffeine.newBuilder().maximumSize(Work.MAX_SIZE));
    callAll(service::ofPair, results);
  }

  /** A fork runs one benchmark, so the compiler sees one implementation and inlines it. */
  private interface Call {
    String apply(String sku, int count);
  }

  private void callAll(Call call, Blackhole results) {
    for (int i = 0; i < Keys.MILLION; i++) {
      results.consume(call.apply(keys.skus[i], keys.counts[i]));
    }
  }
}
