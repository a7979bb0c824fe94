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
    put(newEntry(0));
    MemoEntry replacement = newEntry(0);
    outOfMemory = true;
    assertThrows(OutOfMemoryError.class, () -> put(replacement));
    outOfMemory = false;
    storage.discard(replacement, Outcomes.ABANDONED); // As the engine does after a failure.
    for (int key = 1; key <= 10 * MAX_SIZE; key++) {
      put(newEntry(key));
      assertThat(storage.size()).isAtMost(MAX_SIZE);
    }
  }

  private void put(MemoEntry entry) {
    entry.outcome = Thread.currentThread();
    storage.put(entry, null, Long.MAX_VALUE);
  }

  private MemoEntry newEntry(int key) {
    return new BoundedEntry(key) {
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
  }
}
