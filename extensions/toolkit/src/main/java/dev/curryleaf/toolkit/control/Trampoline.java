package dev.curryleaf.toolkit.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A recursive computation that runs in a loop, so that its depth is limited by memory alone.
 *
 * <pre>{@code
 * static Trampoline<Long> sumTo(long n) {
 *   return n == 0 ? Trampoline.done(0L) : Trampoline.defer(() -> sumTo(n - 1)).map(sum -> sum + n);
 * }
 * }</pre>
 *
 * <p>Each recursive call belongs inside {@link #defer} or {@link #flatMap}. Tail calls take
 * constant memory. Trampolines are immutable, compare by identity, and can be run again.
 *
 * @param <T> the type of the result
 */
public final class Trampoline<T extends @Nullable Object> {
  private static final Trampoline<Boolean> START = done(true);

  private final @Nullable Object value;
  private final @Nullable Trampoline<?> source;
  private final @Nullable Continuation continuation;

  private interface Continuation {
    Trampoline<?> after(@Nullable Object value);
  }

  private Trampoline(
      @Nullable Object value, @Nullable Trampoline<?> source, @Nullable Continuation continuation) {
    this.value = value;
    this.source = source;
    this.continuation = continuation;
  }

  /** Returns a computation that is finished. */
  public static <T extends @Nullable Object> Trampoline<T> done(T value) {
    return new Trampoline<>(value, null, null);
  }

  /** Returns a computation that goes on with the next step when it is run. */
  public static <T extends @Nullable Object> Trampoline<T> defer(Supplier<Trampoline<T>> next) {
    requireNonNull(next, "next");
    return START.flatMap(unused -> next.get());
  }

  /** Changes the result. */
  public <R extends @Nullable Object> Trampoline<R> map(Function<? super T, ? extends R> function) {
    requireNonNull(function, "function");
    return flatMap(result -> done(function.apply(result)));
  }

  /** Goes on with a computation that depends on the result. */
  public <R extends @Nullable Object> Trampoline<R> flatMap(
      Function<? super T, Trampoline<R>> next) {
    requireNonNull(next, "next");
    return new Trampoline<>(null, this, result -> next.apply(asResult(result)));
  }

  /** Runs every step and returns the result. */
  public T run() {
    Deque<Continuation> waiting = new ArrayDeque<>();
    Trampoline<?> current = this;
    while (true) {
      if (current.source != null && current.continuation != null) {
        waiting.push(current.continuation);
        current = current.source;
      } else if (waiting.isEmpty()) {
        return asResult(current.value);
      } else {
        current = requireNonNull(
            waiting.pop().after(current.value),
            "a step returned null; return Trampoline.done(null) for a null result");
      }
    }
  }

  // Steps are stored untyped, but run() gives each the result of the trampoline it was added to.
  @SuppressWarnings({"unchecked", "NullAway"})
  private T asResult(@Nullable Object result) {
    return (T) result;
  }
}
