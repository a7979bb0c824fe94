package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A value on its way through steps. The value comes first, so Java knows its type when it reads
 * each step, and a generic form needs no type argument:
 *
 * <pre>{@code
 * List<String> firstTwo = Piped.of(names).then(filter(hasLength(3))).then(take(2)).get();
 * }</pre>
 *
 * <p>Each step runs at once, and null is passed on like any other value. An instance is immutable.
 *
 * @param <T> the value
 */
@SuppressWarnings("exports")
public final class Piped<T extends @Nullable Object> {
  private final T value;

  private Piped(T value) {
    this.value = value;
  }

  /** Starts with {@code value}. */
  public static <T extends @Nullable Object> Piped<T> of(T value) {
    return new Piped<>(value);
  }

  /** Goes on with what {@code step} gives for the value. */
  public <R extends @Nullable Object> Piped<R> then(Function<? super T, ? extends R> step) {
    return new Piped<>(requireNonNull(step, "function is null").apply(value));
  }

  /** As {@link #then}, for a step that may throw a checked exception. */
  public <R extends @Nullable Object, X extends Throwable> Piped<R> thenChecked(
      CheckedFn1<? super T, ? extends R, X> step) throws X {
    return new Piped<>(requireNonNull(step, "function is null").apply(value));
  }

  /** Returns whether the value passes {@code predicate}. */
  public boolean test(Predicate<? super T> predicate) {
    return requireNonNull(predicate, "predicate is null").test(value);
  }

  /** As {@link #test}, for a predicate that may throw a checked exception. */
  public <X extends Throwable> boolean testChecked(CheckedPred<? super T, X> predicate) throws X {
    return requireNonNull(predicate, "predicate is null").test(value);
  }

  /** Returns the value. */
  public T get() {
    return value;
  }

  @Override
  public String toString() {
    return "Piped[" + value + "]";
  }
}
