package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

/** An error at a point that a test of a full heap meets only by chance. */
class HeapStorageTest {
  private static final int MAX_SIZE = 10;

  private final Entries entries = new Entries(new Table(false));
  private final HeapStorage storage = new HeapStorage(
      entries,
      null,
      new Housekeeping(
          new Bounds(entries, new Eviction(MAX_SIZE, new RecursionWatch()), null, null)),
      null,
      null);
  private boolean outOfMemory;

  @Test
  void resultThatAnErrorKeptFromBeingReplacedStillCounts() {
    put(0);
    outOfMemory = true;
    assertThrows(OutOfMemoryError.class, () -> put(0));
    outOfMemory = false;
    for (int key = 1; key <= 10 * MAX_SIZE; key++) {
      put(key);
      assertThat(storage.size()).isAtMost(MAX_SIZE);
    }
  }

  private void put(int key) {
    MemoEntry entry = new BoundedEntry(key) {
      @Override
      protected Object[] arguments() {
        return new Object[] {key};
      }

      /** Both replacing an entry and killing it ask for this. */
      @Override
      MemoEntry successor() {
        if (outOfMemory) {
          throw new OutOfMemoryError();
        }
        return null;
      }
    };
    entry.outcome = Thread.currentThread();
    storage.put(entry, null, Long.MAX_VALUE);
  }
}
