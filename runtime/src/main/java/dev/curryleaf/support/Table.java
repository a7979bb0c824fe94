package dev.curryleaf.support;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Maps each hash code to one node. It never looks at keys, so it runs no user code.
 *
 * <p>Reading needs no lock, and {@link #probe} never misses a node that stays in the table while it
 * runs. The rest needs the lock of {@link Contents}. Each change takes effect in a single store, so
 * an error thrown on the way leaves the table as it was.
 *
 * <p>It is open-addressed. The first slot tried keeps neighbouring hash codes together in memory.
 * The stride from there is seeded at random, so different hash codes cannot be chosen to pile up.
 *
 * <p>The slots of a large table are in pages. G1 would put one long array straight into the old
 * generation, where each store makes it rescan the slots nearby; pages start young.
 */
class Table {
  /** What {@link #probe} gives for a hash code that has no node. */
  static final MemoNode NONE = new MemoNode(0);

  /** What a removal leaves, so that a search goes on past its slot. */
  private static final MemoNode REMOVED = new MemoNode(0);

  private static final @Nullable MemoNode[] EMPTY = new MemoNode[1];
  private static final @Nullable MemoNode[][] NO_PAGES = {EMPTY};
  private static final int PAGE_BITS = 15;
  private static final int PAGE_SLOTS = 1 << PAGE_BITS;
  private static final int SEED = ThreadLocalRandom.current().nextInt();
  private static final int MIN_SLOTS = 8;
  private static final int MAX_SLOTS = 1 << 30;

  /** A method without key arguments has only {@link #sole}, and never gets slots. */
  private final boolean keyless;

  private volatile MemoNode sole = NONE;
  private volatile @Nullable MemoNode[][] pages = NO_PAGES;

  /** The only page, or null if there are several. It saves a hit in a small table a load. */
  private volatile @Nullable MemoNode @Nullable [] slots = EMPTY;

  private int nodes;
  private int removed;

  Table(boolean keyless) {
    this.keyless = keyless;
  }

  final MemoNode sole() {
    return sole;
  }

  /** Tries only the first slot, where most nodes are. It may give a placeholder. */
  final @Nullable MemoNode atHome(int hash) {
    @Nullable MemoNode[] in = slots;
    if (in == null) {
      in = page(pages, home(hash));
    }
    MemoNode node = in[home(hash) & (in.length - 1)];
    return node != null && node.hash == hash ? node : null;
  }

  /** Finds the node of a method that has key arguments. */
  final MemoNode probe(int hash) {
    @Nullable MemoNode[][] in = pages;
    for (int i = home(hash); ; i += stride(hash)) {
      MemoNode node = at(in, i);
      if (node == null) {
        return NONE;
      }
      if (node.hash == hash && node != REMOVED) {
        return node;
      }
    }
  }

  /** Finds the node of any method. */
  final MemoNode get(int hash) {
    return keyless ? sole : probe(hash);
  }

  /** Adds a node whose hash code has none. */
  final void add(MemoNode node) {
    if (keyless) {
      sole = node;
      return;
    }
    @Nullable MemoNode[][] in = pages;
    if (nodes + removed >= in.length * in[0].length / 8 * 3) {
      in = rebuild();
    }
    int i = vacancy(in, node.hash);
    if (exchange(in, i, node) != null) {
      removed--;
    }
    nodes++;
  }

  /** Puts a node with the same hash code, or nothing, in the place of one that is in the table. */
  final void replace(MemoNode old, @Nullable MemoNode node) {
    if (keyless) {
      sole = node == null ? NONE : node;
      return;
    }
    @Nullable MemoNode[][] in = pages;
    int i = home(old.hash);
    while (at(in, i) != old) {
      i += stride(old.hash);
    }
    exchange(in, i, node != null ? node : REMOVED);
    if (node == null) {
      nodes--;
      removed++;
    }
  }

  /** Every node, in pages, among nulls and placeholders. Not to be changed. */
  final @Nullable MemoNode[][] all() {
    return keyless ? new MemoNode[][] {{sole}} : pages;
  }

  final void empty() {
    sole = NONE;
    pages = NO_PAGES;
    slots = EMPTY;
    nodes = 0;
    removed = 0;
  }

  /** Moves to slots that are at most a quarter full. Readers of the old ones are not disturbed. */
  private @Nullable MemoNode[][] rebuild() {
    if (nodes >= MAX_SLOTS / 4) {
      throw new OutOfMemoryError("A cache cannot hold more than 2^28 keys; give it a maxSize");
    }
    int length = MIN_SLOTS;
    while (length < 4L * nodes && length < MAX_SLOTS) {
      length <<= 1;
    }
    int pageSlots = Math.min(length, PAGE_SLOTS);
    @Nullable MemoNode[][] fresh = new MemoNode[length / pageSlots][pageSlots];
    int moved = 0;
    for (@Nullable MemoNode[] page : pages) {
      for (MemoNode node : page) {
        // An entry is dead here only if its thread had no stack left to remove it.
        if (node instanceof MemoEntry entry ? Outcomes.isLive(entry) : node instanceof Collisions) {
          exchange(fresh, vacancy(fresh, node.hash), node);
          moved++;
        }
      }
    }
    pages = fresh; // First, for a reader that is sent there.
    slots = fresh.length == 1 ? fresh[0] : null;
    nodes = moved;
    removed = 0;
    return fresh;
  }

  private static int vacancy(@Nullable MemoNode[][] in, int hash) {
    int i = home(hash);
    while (at(in, i) != null && at(in, i) != REMOVED) {
      i += stride(hash);
    }
    return i;
  }

  /** Any index will do: it wraps around. */
  private static @Nullable MemoNode at(@Nullable MemoNode[][] in, int i) {
    @Nullable MemoNode[] page = page(in, i);
    return page[i & (page.length - 1)];
  }

  private static @Nullable MemoNode exchange(@Nullable MemoNode[][] in, int i, MemoNode node) {
    @Nullable MemoNode[] page = page(in, i);
    MemoNode old = page[i & (page.length - 1)];
    page[i & (page.length - 1)] = node;
    return old;
  }

  private static @Nullable MemoNode[] page(@Nullable MemoNode[][] in, int i) {
    return in[(i >>> PAGE_BITS) & (in.length - 1)];
  }

  private static int home(int hash) {
    return hash ^ (hash >>> 16);
  }

  /** Odd, so that it visits every slot. */
  private static int stride(int hash) {
    return (int) (((hash ^ SEED) * 0x9E3779B97F4A7C15L) >>> 32) | 1;
  }
}
