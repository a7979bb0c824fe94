package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.curryleaf.function.MemoFn1;
import dev.curryleaf.function.MemoFn2;
import dev.curryleaf.function.Memoizer;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * Hits of a {@code Memoizer} beside Caffeine's. Both are in instance fields here, which is where a
 * cache for a private method lives.
 */
public class MemoizerHits extends Hits {
  private final String[] names =
      Arrays.stream(ids).mapToObj(id -> "name-" + id).toArray(String[]::new);

  private final MemoFn1<String, String> unbounded = Memoizer.create().of(String::trim);
  private final MemoFn1<String, String> bounded =
      Memoizer.create().maxSize(Work.MAX_SIZE).of(String::trim);
  private final MemoFn2<String, Integer, String> ofPair =
      Memoizer.create().of(MemoizerHits::compute);

  private final LoadingCache<String, String> caffeineUnbounded =
      Caffeine.newBuilder().build(String::trim);
  private final LoadingCache<String, String> caffeineBounded =
      Caffeine.newBuilder().maximumSize(Work.MAX_SIZE).build(String::trim);
  private final LoadingCache<Pair, String> caffeineOfPair =
      Caffeine.newBuilder().build(Pair::compute);

  public MemoizerHits() {
    super(Keys.HOT);
  }

  private static String compute(String sku, int count) {
    return new Pair(sku, count).compute();
  }

  @Benchmark
  public String curryleafUnbounded() {
    return unbounded.apply(names[next()]);
  }

  @Benchmark
  public String caffeineUnbounded() {
    return caffeineUnbounded.get(names[next()]);
  }

  @Benchmark
  public String curryleafBounded() {
    return bounded.apply(names[next()]);
  }

  @Benchmark
  public String caffeineBounded() {
    return caffeineBounded.get(names[next()]);
  }

  @Benchmark
  public String curryleafPair() {
    int i = next();
    return ofPair.apply(skus[i], counts[i]);
  }

  @Benchmark
  public String caffeinePair() {
    int i = next();
    return caffeineOfPair.get(new Pair(skus[i], counts[i]));
  }
}
