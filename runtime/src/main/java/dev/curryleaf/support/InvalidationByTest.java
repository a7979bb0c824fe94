package dev.curryleaf.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Predicate;

/** Carries out an {@code invalidateIf}. */
final class InvalidationByTest {
  private static final int MAX_TEST_ROUNDS = 16;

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
    Queue<MemoEntry> untested = entries.arrivals.startListing();
    try {
      table.forEachShard(shard -> table.listEntries(shard, untested));
      for (int round = 1; ; round++) {
        for (int left = untested.size(); left > 0; left--) {
          MemoEntry entry = untested.remove();
          if (Outcomes.isLive(entry) && test.test(entry)) {
            doomed.add(entry);
          }
        }
        if (killTogether(doomed, untested, round == MAX_TEST_ROUNDS)) {
          return doomed;
        }
      }
    } finally {
      entries.arrivals.stopListing(untested);
    }
  }

  private boolean killTogether(List<MemoEntry> doomed, Queue<MemoEntry> untested, boolean last) {
    boolean[] done = {false};
    table.withAllLocked(shards -> {
      done[0] = last || untested.isEmpty();
      if (done[0]) {
        doomed.addAll(untested);
        for (MemoEntry entry : doomed) {
          Entries.kill(table.shardOf(entry.hash), entry);
          entries.unlink(table.shardOf(entry.hash), entry);
        }
      }
    });
    return done[0];
  }
}
