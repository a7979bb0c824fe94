package dev.curryleaf.support;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Memoizes function values with the engine behind {@code @Memoized}. */
@SuppressWarnings("exports")
public final class Memoizers {
  private Memoizers() {}

  /**
   * Returns a function that remembers every result of another, with the promises of an unbounded
   * {@code @Memoized} method.
   *
   * @param name what a cycle's message calls the function
   * @param f the function
   * @param <T> the key's type
   * @param <R> the result's type
   * @return the cached function
   */
  public static <T extends @Nullable Object, R extends @Nullable Object> Function<T, R> memoize(
      String name, Function<? super T, ? extends R> f) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(f, "f");
    MemoCache cache = MemoSpec.ofFunction(name).lazyProperty().build();
    return key -> {
      int hash = MemoKeys.hash(key);
      MemoNode node =
          cache.peek(hash) instanceof Entry first ? first : cache.find(hash).narrow(key);
      if (node instanceof Entry hit && MemoKeys.same(key, hit.key) && cache.isHit(hit)) {
        return hit.<R>result();
      }
      Entry entry = new Entry(hash, key);
      if (cache.claim(entry)) {
        try {
          cache.complete(entry, f.apply(key));
        } catch (Throwable failure) {
          entry.outcome = failure;
          cache.fail(entry);
          throw failure;
        }
      }
      return entry.<R>result();
    };
  }

  private static final class Entry extends MemoEntry {
    final @Nullable Object key;

    Entry(int hash, @Nullable Object key) {
      super(hash);
      this.key = MemoKeys.copy(key);
    }

    @Override
    protected @Nullable Object[] arguments() {
      return new @Nullable Object[] {key};
    }
  }
}
