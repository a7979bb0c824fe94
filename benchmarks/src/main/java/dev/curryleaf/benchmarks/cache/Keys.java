package dev.curryleaf.benchmarks.cache;

import java.util.BitSet;
import java.util.Random;

/** Distinct keys in a seeded random order, the same for every cache. */
final class Keys {
  static final int HOT = 1 << 10;
  static final int MILLION = 1 << 20;

  final int[] ids;
  final String[] skus;
  final int[] counts;

  /** The size is a power of two. Pairs draw on 256 strings, and hardly any hash codes collide. */
  Keys(int size) {
    ids = distinct(size);
    String[] names = new Random(2)
        .longs(256, 1L << 40, 1L << 41)
        .mapToObj(n -> "sku-" + Long.toString(n, 36))
        .toArray(String[]::new);
    skus = new String[size];
    counts = new int[size];
    for (int i = 0; i < size; i++) {
      skus[i] = names[ids[i] & 255];
      counts[i] = ids[i] >>> 8;
    }
  }

  /** A stream's {@code distinct()} would box a million keys in every fork. */
  private static int[] distinct(int size) {
    Random random = new Random(1);
    BitSet taken = new BitSet();
    int[] ids = new int[size];
    for (int i = 0; i < size; i++) {
      do {
        ids[i] = random.nextInt(1 << 24);
      } while (taken.get(ids[i]));
      taken.set(ids[i]);
    }
    return ids;
  }
}
