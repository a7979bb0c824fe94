package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Range;
import java.lang.ref.WeakReference;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** A full cache whose misses meet at the lock. The test takes the lock to play another thread. */
class BatchesTest {
  private static final int MAX_SIZE = 4_096;
  private static final int ROOM = 2 * Batches.LANE_SIZE;

  private final Entries entries = new Entries(new Table(false));
  private final Housekeeping housekeeping = new Housekeeping(
      new Bounds(entries, new Eviction(MAX_SIZE, new RecursionWatch()), null, null));
  private final HeapStorage storage = new HeapStorage(entries, null, housekeeping, null, null);
  private int nextKey;

  @Test
  void cacheThatIsNotFullEvictsNothing() {
    miss(MAX_SIZE - 100);
    contend();
    assertThat(entries.countKept()).isEqualTo(nextKey);
  }

  @Test
  void batchesStayWithinTheSize() {
    beginBatches();
    for (int i = 0; i < 100; i++) {
      MemoEntry entry = CompletableFuture.supplyAsync(this::miss, task -> new Thread(task).start())
          .join();
      assertThat(entry.outcome).isSameInstanceAs(Outcomes.KEPT);
      assertThat(entries.countKept()).isIn(Range.closed((long) MAX_SIZE - ROOM, (long) MAX_SIZE));
    }
  }

  @Test
  void missesGoOnWhileAnotherThreadEvicts() {
    beginBatches();
    long before = entries.countKept();
    housekeeping.lock();
    miss(Batches.LANE_SIZE - 1); // Would never return if it waited.
    assertThat(entries.countKept()).isEqualTo(before + Batches.LANE_SIZE - 1);
    housekeeping.held = false;
    miss();
    assertThat(entries.countKept()).isEqualTo(before);
  }

  @Test
  void wholeSizeIsUsedAgainOnceThreadsNoLongerMeet() {
    beginBatches();
    miss(2_000);
    assertThat(entries.countKept()).isEqualTo(MAX_SIZE);
  }

  @Test
  void invalidatedEntryIsReleasedFromItsBatch() {
    beginBatches();
    WeakReference<MemoEntry> entry = new WeakReference<>(miss());
    storage.invalidate(newEntry(nextKey - 1));
    System.gc();
    assertThat(entry.get()).isNull();
  }

  @Test
  void clearReleasesTheBatches() {
    beginBatches();
    WeakReference<MemoEntry> entry = new WeakReference<>(miss());
    storage.clear();
    System.gc();
    assertThat(entry.get()).isNull();
    miss(MAX_SIZE);
    assertThat(entries.countKept()).isEqualTo(MAX_SIZE);
  }

  private void beginBatches() {
    miss(2 * MAX_SIZE);
    contend();
    assertThat(entries.countKept()).isEqualTo(MAX_SIZE - ROOM);
  }

  /** Has misses leave notes, and reads them as the thread that held the lock would. */
  private void contend() {
    housekeeping.lock();
    miss(40);
    housekeeping.held = false;
    housekeeping.forgetHistory();
  }

  private void miss(int count) {
    for (int i = 0; i < count; i++) {
      miss();
    }
  }

  private MemoEntry miss() {
    MemoEntry entry = newEntry(nextKey++);
    entry.outcome = Thread.currentThread();
    entries.addIfAbsent(entry);
    storage.keep(entry, null, Long.MAX_VALUE);
    return entry;
  }

  private static MemoEntry newEntry(int key) {
    return new BoundedEntry(key) {
      @Override
      protected Object[] arguments() {
        return new Object[] {key};
      }
    };
  }
}
