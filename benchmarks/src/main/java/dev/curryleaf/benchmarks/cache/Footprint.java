package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.cache.CacheBuilder;
import io.vavr.Function2;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.openjdk.jol.info.GraphLayout;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;

/**
 * Prints the bytes that each cache adds per entry for a key of a string and an {@code int}, by JOL.
 * The strings, which are the results too, are not counted. Values are separated by tabs.
 */
public final class Footprint {
  /** Tables double, so these span one doubling. */
  private static final int[] SIZES = {49_153, 65_536, 80_000, 98_000};

  private static final Keys KEYS = new Keys(1 << 17);

  private Footprint() {}

  /** A cache: what holds its entries, and how to call it. */
  private record Subject(Object root, ObjIntConsumer<String> call) {}

  public static void main(String[] args) {
    Map<String, List<Double>> columns = new LinkedHashMap<>();
    columns.put("Curryleaf", bytesPerEntry(() -> {
      Work work = new MemoizedWork();
      return new Subject(work, work::pair);
    }));
    columns.put("ConcurrentHashMap", bytesPerEntry(() -> {
      var map = new ConcurrentHashMap<Pair, String>();
      return new Subject(map, (sku, count) -> Peers.get(map, new Pair(sku, count), Pair::compute));
    }));
    columns.put("Caffeine", bytesPerEntry(() -> {
      var cache = Caffeine.newBuilder().build(Pair::compute);
      return new Subject(
          cache, (sku, count) -> Objects.requireNonNull(cache.get(new Pair(sku, count))));
    }));
    columns.put("Guava", bytesPerEntry(() -> {
      var cache = Peers.guava(CacheBuilder.newBuilder(), Pair::compute);
      return new Subject(
          cache, (sku, count) -> Objects.requireNonNull(cache.getUnchecked(new Pair(sku, count))));
    }));
    columns.put("Vavr", bytesPerEntry(() -> {
      var memoized = Function2.<String, Integer, String>of(Work::ofPair).memoized();
      return new Subject(memoized, memoized::apply);
    }));
    columns.put("Spring", bytesPerEntry(() -> {
      var manager = new ConcurrentMapCacheManager();
      return new Subject(manager, Peers.spring(Peers.Service.class, manager)::ofPair);
    }));
    System.out.println("Entries\t" + String.join("\t", columns.keySet()));
    for (int i = 0; i < SIZES.length; i++) {
      System.out.printf(Locale.ROOT, "%,d", SIZES[i]);
      for (List<Double> column : columns.values()) {
        System.out.printf(Locale.ROOT, "\t%.1f", column.get(i));
      }
      System.out.println();
    }
  }

  private static List<Double> bytesPerEntry(Supplier<Subject> fresh) {
    List<Double> perEntry = new ArrayList<>();
    Subject subject = fresh.get();
    long empty = bytes(subject);
    int filled = 0;
    for (int size : SIZES) {
      for (; filled < size; filled++) {
        subject.call().accept(KEYS.skus[filled], KEYS.counts[filled]);
      }
      perEntry.add((double) (bytes(subject) - empty) / size);
    }
    return perEntry;
  }

  /** The strings are among the roots both before and after, so they cancel out. */
  private static long bytes(Subject subject) {
    return GraphLayout.parseInstance(subject.root(), KEYS).totalSize();
  }
}
