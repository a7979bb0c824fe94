package dev.curryleaf.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Carries out an {@code invalidateIf}. */
final class InvalidationByTest {
  private static final int MAX_TEST_ROUNDS = 16;

  /** With more arrivals in a round than this and than the cache's size, all are tested again. */
  private static final int MIN_ROOM = 4_096;

  private final Entries entries;
  private final Table table;

  InvalidationByTest(Entries entries) {
    this.entries = entries;
    this.table = entries.table;
  }

  /**
   * Kills the entries that pass a test, in one step as {@link Entries#clear} does, and returns
   * them.
   *
   * <p>The test is user code and runs under no lock, so more entries arrive meanwhile. They are
   * tested in further rounds. If some are still untested after the last, they are killed too.
   */
  List<MemoEntry> invalidateIf(Predicate<MemoEntry> test) {
    List<MemoEntry> doomed = new ArrayList<>();
    long room = Math.max(MIN_ROOM, entries.countKept());
    Arrivals.Listing untested = entries.arrivals.startListing();
    try {
      for (int round = 1; ; round++) {
        untested.room.set(room);
        for (MemoEntry entry : take(untested)) {
          if (Outcomes.isLive(entry) && test.test(entry)) {
            doomed.add(entry);
          }
        }
        if (killTogether(doomed, untested, round == MAX_TEST_ROUNDS)) {
          return doomed;
        }
      }
    } finally {
      untested.over = true;
      entries.arrivals.dropFinishedListings();
    }
  }

  private List<MemoEntry> take(Arrivals.Listing untested) {
    List<MemoEntry> taken = new ArrayList<>();
    for (int left = untested.entries.size(); left > 0; left--) {
      taken.add(untested.entries.remove());
    }
    if (untested.incomplete) {
      untested.incomplete = false;
      taken.clear();
      table.forEachShard(shard -> table.listEntries(shard, taken));
    }
    return taken;
  }

  private boolean killTogether(List<MemoEntry> doomed, Arrivals.Listing untested, boolean last) {
    boolean[] done = {false};
    table.withAllLocked(shards -> {
      done[0] = last || (untested.entries.isEmpty() && !untested.incomplete);
      if (!done[0]) {
        return;
      }
      doomed.addAll(untested.entries);
      if (untested.incomplete) {
        for (Shard shard : shards) {
          table.listEntries(shard, doomed);
        }
      }
      for (MemoEntry entry : doomed) {
        Entries.kill(table.shardOf(entry.hash), entry);
        entries.unlink(table.shardOf(entry.hash), entry);
      }
    });
    return done[0];
  }
}
