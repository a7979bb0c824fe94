package dev.curryleaf.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value made on first need, as a cached result is: by one thread at a time, under no lock, and
 * again after a failure.
 */
final class Once<T> {
  private static final class Entry extends MemoEntry {
    Entry() {
      super(0);
    }

    @Override
    protected @Nullable Object[] arguments() {
      return new Object[0];
    }
  }

  private final Storage storage = new HeapStorage(new Table(true));
  private final Claims claims;
  private final Supplier<T> maker;
  private volatile @Nullable T made;

  /** Takes the name that a cycle's message gives to the making. */
  Once(String name, Supplier<T> maker) {
    this.claims = new Claims(name, storage, null);
    this.maker = maker;
  }

  T get() {
    T value = made;
    return value != null ? value : make();
  }

  private T make() {
    Entry entry = new Entry();
    if (claims.claim(entry, null, false)) {
      try {
        entry.setResult(maker.get());
        storage.keep(entry, null, Long.MAX_VALUE);
      } catch (Throwable failure) {
        entry.outcome = failure;
        claims.fail(entry);
        throw failure;
      }
    }
    T value = entry.result();
    made = value;
    return value;
  }
}
