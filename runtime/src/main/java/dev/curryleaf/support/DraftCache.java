package dev.curryleaf.support;

import dev.curryleaf.memo.MemoInterceptor.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A cache's draft: a second engine with the same limits, clock and counts, and no store. */
final class DraftCache implements Draft, Interception.Ending {
  private final Engine shared;
  private final Table table;
  private final Engine own;

  DraftCache(Engine shared, MemoSpec spec) {
    this.shared = shared;
    this.table = new Table(spec.isKeyless());
    this.own = new Engine(spec, shared, table);
  }

  static DraftCache of(Draft draft, Engine shared) {
    if (draft instanceof DraftCache cache && cache.shared == shared) {
      return cache;
    }
    throw new IllegalArgumentException("This is no draft of " + shared.name());
  }

  Engine own() {
    return own;
  }

  boolean claim(MemoEntry entry, @Nullable Object monitor, boolean interruptible) {
    if (!shared.storage().read(entry)) {
      return own.claim(entry, monitor, interruptible);
    }
    if (shared.counters != null) {
      shared.counters.hit();
    }
    return false;
  }

  @Override
  public void complete(MemoEntry entry, @Nullable Object result) {
    own.complete(entry, result);
  }

  @Override
  public void fail(MemoEntry entry) {
    own.fail(entry);
  }

  @Override
  public void publish(IntPredicate keyHashes) {
    List<MemoEntry> entries = new ArrayList<>();
    table.forEachShard(shard -> table.listEntries(shard, entries));
    for (MemoEntry drafted : entries) {
      Object outcome = drafted.outcome;
      if (outcome instanceof SharedFuture
          || (outcome == Outcomes.KEPT && own.storage().use(drafted))) {
        publish(drafted, keyHashes);
      }
    }
  }

  private void publish(MemoEntry drafted, IntPredicate keyHashes) {
    MemoEntry entry = drafted.blankCopy();
    Outcomes.set(entry, Thread.currentThread());
    try {
      if (takeIfFree(entry) && keyHashes.test(entry.hash)) {
        Object result = drafted.box();
        shared.complete(entry, result instanceof SharedFuture future ? future.copy() : result);
      } else {
        shared.fail(entry);
      }
    } catch (Throwable failure) {
      entry.outcome = Outcomes.ABANDONED; // Frees the key even if no stack is left for a call.
      shared.fail(entry);
      throw failure;
    }
  }

  /** Adds the entry, unless its key is being computed or has a result that has not expired. */
  private boolean takeIfFree(MemoEntry entry) {
    Storage storage = shared.storage();
    for (MemoEntry other; (other = storage.calls().addIfAbsent(entry)) != null; ) {
      if (other.outcome != Outcomes.KEPT || storage.use(other)) {
        return false;
      }
    }
    return true;
  }
}
