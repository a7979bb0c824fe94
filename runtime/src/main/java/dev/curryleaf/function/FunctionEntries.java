package dev.curryleaf.function;

import dev.curryleaf.support.BoundedEntry;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoNode;
import dev.curryleaf.support.RefreshingEntry;
import org.jspecify.annotations.Nullable;

/** The kinds of entry that a cached function can have, so that it pays only for its own limits. */
enum FunctionEntries {
  PLAIN,
  BOUNDED,
  TIMED;

  private static final Object NO_KEY = new Object();

  MemoEntry create(int hash, @Nullable Object key) {
    Object copy = MemoKeys.copy(key);
    return switch (this) {
      case PLAIN -> new Plain(hash, copy);
      case BOUNDED -> new Bounded(hash, copy);
      case TIMED -> new Timed(hash, copy);
    };
  }

  /** Returns an entry's key, and for any other node an object that equals no key. */
  static @Nullable Object keyOf(@Nullable MemoNode node) {
    if (node instanceof Plain plain) {
      return plain.key;
    }
    if (node instanceof Bounded bounded) {
      return bounded.key;
    }
    return node instanceof Timed timed ? timed.key : NO_KEY;
  }

  private static final class Plain extends MemoEntry {
    final @Nullable Object key;

    Plain(int hash, @Nullable Object key) {
      super(hash);
      this.key = key;
    }

    @Override
    protected @Nullable Object[] arguments() {
      return new @Nullable Object[] {key};
    }
  }

  private static final class Bounded extends BoundedEntry {
    final @Nullable Object key;

    Bounded(int hash, @Nullable Object key) {
      super(hash);
      this.key = key;
    }

    @Override
    protected @Nullable Object[] arguments() {
      return new @Nullable Object[] {key};
    }
  }

  private static final class Timed extends RefreshingEntry {
    final @Nullable Object key;

    Timed(int hash, @Nullable Object key) {
      super(hash);
      this.key = key;
    }

    @Override
    protected @Nullable Object[] arguments() {
      return new @Nullable Object[] {key};
    }
  }
}
