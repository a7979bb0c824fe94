package dev.curryleaf.toolkit.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that changes over time: a {@link Store}, or one derived from other signals.
 *
 * <p>A derived signal is computed when it is read or listened to, and again only after a source has
 * changed. It never combines an old and a new value of the same store. A change takes time in
 * proportion to the signals it affects, however they are chained, shared, read or listened to. Its
 * function should have no side effects, since threads that read at the same time may each call it.
 *
 * @param <T> the type of the value
 */
public sealed interface Signal<T extends @Nullable Object> permits Store, DerivedSignal {
  /** Returns the current value. */
  T get();

  /**
   * Calls the listener with the new value after each change, but not with the present one. Calls
   * follow the rules of {@link Emitter} and never overlap. A derived signal may skip a value that
   * is replaced before its turn comes.
   */
  Subscription subscribe(Consumer<? super T> listener);

  /** Returns a signal computed from this one. */
  default <R extends @Nullable Object> Signal<R> map(Function<? super T, ? extends R> function) {
    requireNonNull(function, "function");
    return new DerivedSignal<>(List.of(this), inputs -> function.apply(inputs.valueOf(this)));
  }

  /** Returns a signal computed from this one and another. */
  default <U extends @Nullable Object, R extends @Nullable Object> Signal<R> combine(
      Signal<U> other, BiFunction<? super T, ? super U, ? extends R> function) {
    requireNonNull(function, "function");
    return new DerivedSignal<>(
        List.of(this, other),
        inputs -> function.apply(inputs.valueOf(this), inputs.valueOf(other)));
  }
}
