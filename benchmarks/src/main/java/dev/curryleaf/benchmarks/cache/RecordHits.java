package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.curryleaf.Memoized;
import java.time.Duration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Hits as a service has them: the cache has a bound, expiry and statistics, and the key is a record
 * that equals the kept one but shares no object with it, not even its string.
 */
public class RecordHits extends Hits {
  private static final LoadingCache<Pair, String> CAFFEINE = Caffeine.newBuilder()
      .maximumSize(Work.MAX_SIZE)
      .expireAfterWrite(Duration.ofHours(1))
      .recordStats()
      .build(Pair::compute);

  private final Pair[] copies = new Pair[Keys.HOT];

  public RecordHits() {
    super(Keys.HOT);
  }

  @Memoized(maxSize = Work.MAX_SIZE, expireAfterWrite = "1h", stats = true)
  static String ofRecord(Pair pair) {
    return pair.compute();
  }

  @Setup
  public void fill(Blackhole results) {
    for (int i = 0; i < copies.length; i++) {
      Pair kept = new Pair(skus[i], counts[i]);
      results.consume(RecordHitsFn.ofRecord(kept));
      results.consume(CAFFEINE.get(kept));
      copies[i] = new Pair(String.valueOf(skus[i].toCharArray()), counts[i]);
    }
  }

  @Benchmark
  public String curryleaf() {
    return RecordHitsFn.ofRecord(copies[next()]);
  }

  @Benchmark
  public String caffeine() {
    return CAFFEINE.get(copies[next()]);
  }
}
