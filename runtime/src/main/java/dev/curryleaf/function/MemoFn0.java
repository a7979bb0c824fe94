package dev.curryleaf.function;

import dev.curryleaf.memo.Memo;
import java.util.Optional;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A cached function of no arguments, and the handle on its cache. A {@link Memoizer} makes it.
 *
 * @param <R> the result
 */
@SuppressWarnings("exports")
public interface MemoFn0<R extends @Nullable Object> extends Fn0<R>, Memo {
  /** Returns the result if one is kept and is not null. It never computes, waits or counts. */
  Optional<@NonNull R> peek();

  /** Sets the result, in place of any that is kept or being computed. */
  void put(R result);

  /** Forgets the result, and any computation of it that is under way. */
  void invalidate();
}
