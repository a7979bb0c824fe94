package dev.curryleaf.function;

import dev.curryleaf.memo.Memo;
import java.util.Optional;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A cached function of three arguments, and the handle on its cache. A {@link Memoizer} makes it.
 *
 * @param <A> the first argument
 * @param <B> the second argument
 * @param <C> the third argument
 * @param <R> the result
 */
@SuppressWarnings("exports")
public interface MemoFn3<
        A extends @Nullable Object,
        B extends @Nullable Object,
        C extends @Nullable Object,
        R extends @Nullable Object>
    extends Fn3<A, B, C, R>, Memo {
  /** Returns a key's result if one is kept and is not null. It never computes, waits or counts. */
  Optional<@NonNull R> peek(A a, B b, C c);

  /** Sets a key's result, in place of any that is kept or being computed. */
  void put(A a, B b, C c, R result);

  /** Forgets a key's result, and any computation of it that is under way. */
  void invalidate(A a, B b, C c);

  /** Invalidates each key that passes the test. It looks at every key, under no lock. */
  void invalidateIf(Pred3<? super A, ? super B, ? super C> test);
}
