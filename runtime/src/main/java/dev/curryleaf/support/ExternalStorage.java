package dev.curryleaf.support;

import dev.curryleaf.memo.MemoMethod;
import java.util.concurrent.CompletionStage;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps results in the user's store, which it opens on first need. */
final class ExternalStorage implements Storage {
  private final MemoMethod method;
  private final Once<StoreLink> link;
  private final boolean future;
  private final boolean nulls;

  ExternalStorage(MemoMethod method, Supplier<StoreLink> opener, boolean future, boolean nulls) {
    this.method = method;
    this.link = new Once<>("Opening the store of " + method, opener);
    this.future = future;
    this.nulls = nulls;
  }

  @Override
  public Entries calls() {
    return link.get().calls();
  }

  @Override
  public boolean read(MemoEntry entry) {
    return link.get().read(entry, future, nulls);
  }

  @Override
  public int earlyReadStamp(MemoEntry entry) {
    return link.get().earlyReadStamp(entry);
  }

  @Override
  public boolean use(MemoEntry entry) {
    return false; // No entry is ever kept.
  }

  @Override
  public void keep(MemoEntry entry, @Nullable Object value, long lifetime) {
    // In a store, null in place of a future would read as a future of null.
    if (!future || entry.box() != null) {
      link.get().write(entry, value);
    }
    drop(entry);
  }

  @Override
  public boolean mayBlock() {
    return true;
  }

  @Override
  public CompletionStage<?> keepWithoutBlocking(
      MemoEntry entry, @Nullable Object value, long lifetime) {
    return link.get().writeAsync(entry, value).thenRun(() -> drop(entry));
  }

  @Override
  public void discard(MemoEntry entry, Object outcome) {
    calls().discard(entry, outcome);
  }

  @Override
  public boolean peek(MemoEntry probe) {
    return read(probe);
  }

  @Override
  public void invalidate(MemoEntry probe) {
    link.get().invalidate(probe);
  }

  @Override
  public void invalidateIf(Predicate<MemoEntry> test) {
    throw new UnsupportedOperationException(
        method + " keeps its results in a store, whose keys cannot be listed;"
            + " use invalidate or clear");
  }

  @Override
  public void clear() {
    link.get().clear();
  }

  @Override
  public long size() {
    return link.get().size();
  }
}
