package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.cache.CacheBuilder;
import dev.curryleaf.Memoized;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.tukaani.xz.XZInputStream;

/** Replays traces of accesses through bounded caches, and prints their hit rates between tabs. */
public final class HitRates {
  private static final List<Integer> SIZES = List.of(500, 2_000, 8_000);

  private HitRates() {}

  /**
   * Counts the calls that get past a cache. An attribute is a constant, hence a method per size.
   */
  static class Source {
    long misses;

    int load(int key) {
      misses++;
      return key;
    }

    @Memoized(maxSize = 500)
    int small(int key) {
      return load(key);
    }

    @Memoized(maxSize = 2_000)
    int medium(int key) {
      return load(key);
    }

    @Memoized(maxSize = 8_000)
    int large(int key) {
      return load(key);
    }
  }

  /** Each argument is a file of big-endian 32-bit keys, compressed if its name ends in ".xz". */
  public static void main(String[] files) throws IOException {
    if (files.length == 0) {
      System.err.println("Name at least one trace: a file of big-endian 32-bit keys, plain or .xz");
      System.exit(2);
    }
    System.out.println("Trace\tSize\tCurryleaf\tCaffeine\tGuava");
    for (String file : files) {
      Path path = Path.of(file);
      int[] keys = read(path);
      for (int size : SIZES) {
        System.out.printf(
            Locale.ROOT,
            "%s\t%,d\t%.2f\t%.2f\t%.2f%n",
            String.valueOf(path.getFileName()).replaceFirst("(\\.trace)?(\\.xz)?$", ""),
            size,
            hitRate(keys, source -> curryleaf(source, size)),
            hitRate(keys, source -> caffeine(source, size)),
            hitRate(keys, source -> guava(source, size)));
      }
    }
  }

  private static IntUnaryOperator curryleaf(Source source, int size) {
    return switch (size) {
      case 500 -> source::small;
      case 2_000 -> source::medium;
      case 8_000 -> source::large;
      default -> throw new IllegalArgumentException("no memoized method has maxSize " + size);
    };
  }

  /** On the calling thread, so that it evicts at once and holds no more than the others. */
  private static IntUnaryOperator caffeine(Source source, int size) {
    return Caffeine.newBuilder()
        .maximumSize(size)
        .executor(Runnable::run)
        .<Integer, Integer>build(source::load)::get;
  }

  /** With one segment, which makes it an exact LRU. */
  private static IntUnaryOperator guava(Source source, int size) {
    return Peers.<Integer, Integer>guava(
            CacheBuilder.newBuilder().maximumSize(size).concurrencyLevel(1), source::load)
        ::getUnchecked;
  }

  private static double hitRate(int[] keys, Function<Source, IntUnaryOperator> cacheOver) {
    Source source = new MemoizedHitRates_Source();
    IntUnaryOperator cache = cacheOver.apply(source);
    for (int key : keys) {
      if (cache.applyAsInt(key) != key) {
        throw new IllegalStateException("wrong result for key " + key);
      }
    }
    return 100.0 * (keys.length - source.misses) / keys.length;
  }

  private static int[] read(Path trace) throws IOException {
    try (InputStream raw = Files.newInputStream(trace);
        InputStream in = trace.toString().endsWith(".xz")
            ? new XZInputStream(new BufferedInputStream(raw))
            : raw) {
      byte[] bytes = in.readAllBytes();
      if (bytes.length == 0 || bytes.length % Integer.BYTES != 0) {
        throw new IOException(
            trace + " has " + bytes.length + " bytes, so it is not a trace of 32-bit keys");
      }
      int[] keys = new int[bytes.length / Integer.BYTES];
      ByteBuffer.wrap(bytes).asIntBuffer().get(keys);
      return keys;
    }
  }
}
