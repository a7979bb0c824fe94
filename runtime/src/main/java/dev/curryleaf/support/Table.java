package dev.curryleaf.support;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Maps each hash code to one node. It never looks at keys, so it runs no user code.
 *
 * <p>Reading needs no lock, and {@link #probe} never misses a node that stays in the table while it
 * runs. Writing needs the {@link Shard} that {@link #lock} gives. Each change takes effect in a
 * single store, so an error thrown on the way leaves the table as it was.
 *
 * <p>A table starts as one shard with one array, which is the smallest and the quickest to read.
 * When it grows large, or threads keep meeting at its lock, it is split for good into 64 shards,
 * each with its own lock and page of slots. Misses then seldom meet, and each rebuilds only a page.
 */
class Table {
  private static final int SHARD_BITS = 6;
  private static final int SHARDS = 1 << SHARD_BITS;

  /** So many neighbouring hash codes share a page, and with it a cache line of slots. */
  private static final int RUN_BITS = 4;

  private static final int RUN = 1 << RUN_BITS;
  private static final int MAX_WHOLE_SLOTS = 1 << 15;
  private static final int CLASHES_TO_SPLIT = 16;
  private static final @Nullable MemoNode[][] NO_PAGES = {};

  /** A method without key arguments has only {@link #sole}, and never gets slots. */
  private final boolean keyless;

  private final Shard whole = new Shard(Shard.WHOLE);
  private volatile MemoNode sole = MemoNode.NONE;

  /** All slots, or null once the table is split. */
  private volatile @Nullable MemoNode @Nullable [] slots = Slots.EMPTY;

  // Apart from the shards, so that readers touch no memory that taking a lock writes.
  private volatile @Nullable MemoNode[][] pages = NO_PAGES;
  private volatile Shard @Nullable [] shards;

  Table(boolean keyless) {
    this.keyless = keyless;
  }

  final MemoNode sole() {
    return sole;
  }

  /** Tries only the first slot, where most nodes are. It may give a placeholder. */
  final @Nullable MemoNode atHome(int hash) {
    int home = home(hash);
    @Nullable MemoNode[] in = slots;
    if (in == null) {
      in = pages[pageOf(home)];
      home = inPage(home);
    }
    MemoNode node = in[home & (in.length - 1)];
    return node != null && node.hash == hash ? node : null;
  }

  /** Finds the node of a method that has key arguments. */
  final MemoNode probe(int hash) {
    int home = home(hash);
    @Nullable MemoNode[] in = slots;
    if (in == null) {
      in = pages[pageOf(home)];
      home = inPage(home);
    }
    return Slots.find(in, home, hash);
  }

  /** Finds the node of any method. */
  final MemoNode get(int hash) {
    return keyless ? sole : probe(hash);
  }

  /** Locks and returns the shard that has the hash code. */
  final Shard lock(int hash) {
    Shard[] split = shards;
    if (split == null) {
      return lockWhole() ? whole : lock(hash);
    }
    Shard shard = split[pageOf(home(hash))];
    shard.lock();
    return shard;
  }

  /** Runs the action on each shard in turn, under its lock. */
  final void forEachShard(Consumer<Shard> action) {
    Shard[] split = shards;
    if (split == null) {
      withAllLocked(all -> {
        for (Shard shard : all) {
          action.accept(shard);
        }
      });
      return;
    }
    for (Shard shard : split) {
      shard.lock();
      try {
        action.accept(shard);
      } finally {
        shard.held = false;
      }
    }
  }

  /** Runs the action while no key can be claimed. {@link #shardOf} gives it their shards. */
  final void withAllLocked(Consumer<Shard[]> action) {
    Shard[] split = shards;
    Shard[] all = split != null ? split : new Shard[] {whole};
    int locked = 0;
    try {
      for (; locked < all.length; locked++) {
        all[locked].lock();
      }
      if (shards == split) {
        action.accept(all);
        return;
      }
    } finally {
      while (locked > 0) {
        all[--locked].held = false;
      }
    }
    withAllLocked(action); // It was split meanwhile.
  }

  final Shard shardOf(int hash) {
    Shard[] split = shards;
    return split == null ? whole : split[pageOf(home(hash))];
  }

  /** Returns false, without the lock, if the table was split meanwhile. */
  private boolean lockWhole() {
    if (!whole.tryLock()) {
      whole.lock();
      whole.clashes += (byte) (whole.clashes < CLASHES_TO_SPLIT ? 1 : 0);
    }
    if (shards != null) {
      whole.held = false;
      return false;
    }
    return true;
  }

  /**
   * Makes sure that a node can be added. Returns false if that took a split, after which the caller
   * has the wrong shard and must lock again.
   */
  final boolean makeRoom(Shard shard) {
    if (keyless) {
      return true;
    }
    @Nullable MemoNode[] old = slotsOf(shard);
    if (!Slots.isCrowded(old, shard.nodes, shard.removed)) {
      return true;
    }
    if (shard == whole
        && (shard.clashes == CLASHES_TO_SPLIT || 4 * shard.nodes > MAX_WHOLE_SLOTS)) {
      split(old);
      return false;
    }
    rebuild(shard, old);
    return true;
  }

  /** Adds a node whose hash code has none, after {@link #makeRoom}. */
  final void add(Shard shard, MemoNode node) {
    if (keyless) {
      sole = node;
      return;
    }
    if (Slots.add(slotsOf(shard), first(shard, node), node)) {
      shard.removed--;
    }
    shard.nodes++;
  }

  /** Puts a node with the same hash code, or nothing, in the place of one that is in the table. */
  final void replace(Shard shard, MemoNode old, @Nullable MemoNode node) {
    if (keyless) {
      sole = node == null ? MemoNode.NONE : node;
      return;
    }
    Slots.replace(slotsOf(shard), first(shard, old), old, node != null ? node : Slots.REMOVED);
    if (node == null) {
      shard.nodes--;
      shard.removed++;
    }
  }

  /** Adds a shard's entries to the list, live or not. */
  final void listEntries(Shard shard, List<MemoEntry> into) {
    for (MemoNode node : keyless ? new MemoNode[] {sole} : slotsOf(shard)) {
      listEntries(node, into);
    }
  }

  private static void listEntries(@Nullable MemoNode node, List<MemoEntry> into) {
    if (node instanceof MemoEntry entry) {
      into.add(entry);
    } else if (node instanceof Collisions group) {
      group.listEntries(into);
    }
  }

  final void empty(Shard shard) {
    sole = MemoNode.NONE;
    publish(shard, Slots.EMPTY, 0);
  }

  /** Moves to new slots. Readers of the old ones are not disturbed. */
  private void rebuild(Shard shard, @Nullable MemoNode[] old) {
    @Nullable MemoNode[] fresh = Slots.sizedFor(shard.nodes);
    int moved = 0;
    for (MemoNode node : old) {
      if (node != null && isWorthMoving(node)) {
        Slots.add(fresh, first(shard, node), node);
        moved++;
      }
    }
    publish(shard, fresh, moved);
  }

  private void split(@Nullable MemoNode[] old) {
    Shard[] parts = new Shard[SHARDS];
    int[] counts = new int[SHARDS];
    for (MemoNode node : old) {
      if (node != null && isWorthMoving(node)) {
        counts[pageOf(home(node.hash))]++;
      }
    }
    @Nullable MemoNode[][] fresh = new MemoNode[SHARDS][];
    for (int page = 0; page < SHARDS; page++) {
      parts[page] = new Shard(page);
      fresh[page] = Slots.sizedFor(counts[page]);
    }
    for (MemoNode node : old) {
      if (node != null && isWorthMoving(node)) {
        Shard part = parts[pageOf(home(node.hash))];
        Slots.add(fresh[part.page], first(part, node), node);
        part.nodes++;
        part.kept += countKept(node);
      }
    }
    // In this order, a reader that is sent to the pages finds them, and so does a writer.
    pages = fresh;
    slots = null;
    shards = parts;
  }

  private static int countKept(MemoNode node) {
    if (node instanceof MemoEntry entry) {
      return entry.outcome == Outcomes.KEPT ? 1 : 0;
    }
    List<MemoEntry> entries = new ArrayList<>();
    listEntries(node, entries);
    int kept = 0;
    for (MemoEntry entry : entries) {
      kept += countKept(entry);
    }
    return kept;
  }

  /** A dead entry is in the table only if its thread had no stack left to remove it. */
  private static boolean isWorthMoving(MemoNode node) {
    return node instanceof MemoEntry entry ? Outcomes.isLive(entry) : node instanceof Collisions;
  }

  private void publish(Shard shard, @Nullable MemoNode[] fresh, int nodes) {
    if (shard == whole) {
      slots = fresh;
    } else {
      VarHandle.releaseFence(); // A reader must see the nodes once it sees their page.
      pages[shard.page] = fresh;
    }
    shard.nodes = nodes;
    shard.removed = 0;
  }

  private @Nullable MemoNode[] slotsOf(Shard shard) {
    @Nullable MemoNode[] all = slots;
    return all != null ? all : pages[shard.page];
  }

  private static int first(Shard shard, MemoNode node) {
    return shard.page == Shard.WHOLE ? home(node.hash) : inPage(home(node.hash));
  }

  /** Keeps neighbouring hash codes in neighbouring slots, and lets high bits count too. */
  private static int home(int hash) {
    return hash + (hash >>> 16);
  }

  /** Deals runs of neighbours out to the pages in turn. Higher bits spread multiples of 1,024. */
  private static int pageOf(int home) {
    int run = home >>> RUN_BITS;
    return (run + (run >>> SHARD_BITS)) & (SHARDS - 1);
  }

  /** Leaves out the bits that chose the page. */
  private static int inPage(int home) {
    return ((home >>> SHARD_BITS) & -RUN) | (home & (RUN - 1));
  }
}
