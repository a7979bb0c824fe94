package dev.curryleaf.support;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Open addressing over an array of nodes whose length is a power of two. The caller gives the first
 * index to try, which wraps around. The stride from there is seeded at random, so different hash
 * codes cannot be chosen to pile up.
 */
final class Slots {
  /** What a removal leaves, so that a search goes on past its slot. */
  static final MemoNode REMOVED = new MemoNode(0);

  /** Shared by all empty tables. It counts as crowded, so it is never written to. */
  static final @Nullable MemoNode[] EMPTY = new MemoNode[1];

  private static final int SEED = ThreadLocalRandom.current().nextInt();
  private static final int MIN_LENGTH = 8;
  private static final int MAX_LENGTH = 1 << 30;

  private Slots() {}

  /** Returns an array that the given number of nodes fills to a quarter at most. */
  static @Nullable MemoNode[] sizedFor(int nodes) {
    if (nodes >= MAX_LENGTH / 4) {
      throw new OutOfMemoryError("The cache has too many keys; give it a maxSize");
    }
    int length = MIN_LENGTH;
    while (length < 4 * nodes) {
      length <<= 1;
    }
    return new MemoNode[length];
  }

  /** Removed slots may fill more, since a new node can take one and a rebuild is dear. */
  static boolean isCrowded(@Nullable MemoNode[] slots, int nodes, int removed) {
    int eighth = slots.length / 8;
    return nodes >= 3 * eighth || nodes + removed >= 5 * eighth;
  }

  /** Returns the node with the hash code, or {@link MemoNode#NONE}. */
  static MemoNode find(@Nullable MemoNode[] slots, int first, int hash) {
    for (int i = first; ; i += stride(hash)) {
      MemoNode node = slots[i & (slots.length - 1)];
      if (node == null) {
        return MemoNode.NONE;
      }
      if (node.hash == hash && node != REMOVED) {
        return node;
      }
    }
  }

  /** Adds a node whose hash code has none, and returns whether it took a removed one's slot. */
  static boolean add(@Nullable MemoNode[] slots, int first, MemoNode node) {
    for (int i = first; ; i += stride(node.hash)) {
      MemoNode there = slots[i & (slots.length - 1)];
      if (there == null || there == REMOVED) {
        slots[i & (slots.length - 1)] = node;
        return there != null;
      }
    }
  }

  /** Overwrites a node that is in the array. */
  static void replace(@Nullable MemoNode[] slots, int first, MemoNode old, MemoNode node) {
    int i = first;
    while (slots[i & (slots.length - 1)] != old) {
      i += stride(old.hash);
    }
    slots[i & (slots.length - 1)] = node;
  }

  /** Odd, so that it visits every slot. */
  private static int stride(int hash) {
    return (int) (((hash ^ SEED) * 0x9E3779B97F4A7C15L) >>> 32) | 1;
  }
}
