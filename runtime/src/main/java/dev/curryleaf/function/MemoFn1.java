package dev.curryleaf.function;

import dev.curryleaf.memo.Memo;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A cached function of one argument, and the handle on its cache. A {@link Memoizer} makes it.
 *
 * @param <T> the argument
 * @param <R> the result
 */
@SuppressWarnings("exports")
public interface MemoFn1<T extends @Nullable Object, R extends @Nullable Object>
    extends Fn1<T, R>, Memo {
  /** Returns a key's result if one is kept and is not null. It never computes, waits or counts. */
  Optional<@NonNull R> peek(T argument);

  /** Sets a key's result, in place of any that is kept or being computed. */
  void put(T argument, R result);

  /** Forgets a key's result, and any computation of it that is under way. */
  void invalidate(T argument);

  /** Invalidates each key that passes the test. It looks at every key, under no lock. */
  void invalidateIf(Predicate<? super T> test);
}
