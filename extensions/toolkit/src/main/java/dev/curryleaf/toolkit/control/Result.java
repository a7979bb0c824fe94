package dev.curryleaf.toolkit.control;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.Predicates;
import dev.curryleaf.toolkit.nested.ObjectMethods;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A success with its value, or a failure with its error. After a failure, later steps on the value
 * are skipped.
 *
 * @param <T> the type of the value
 * @param <E> the type of the error
 */
public sealed interface Result<T extends @Nullable Object, E> {
  /** Returns a success. The value may be null. */
  static <T extends @Nullable Object, E> Result<T, E> success(T value) {
    return new Success<>(value);
  }

  /** Returns a failure. */
  static <T extends @Nullable Object, E> Result<T, E> failure(E error) {
    return new Failure<>(error);
  }

  /**
   * Runs an action, and makes a failure of any exception it throws. An {@link Error} is not caught,
   * and an interrupt stays set.
   */
  static <T extends @Nullable Object> Result<T, Exception> attempt(Callable<? extends T> action) {
    requireNonNull(action, "action");
    try {
      return success(action.call());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return failure(e);
    } catch (Exception e) {
      return failure(e);
    }
  }

  /** Applies one function or the other. */
  <R extends @Nullable Object> R fold(
      Function<? super T, ? extends R> onSuccess, Function<? super E, ? extends R> onFailure);

  /** Tells whether this is a success. */
  @Predicates(negation = "isFailure")
  default boolean isSuccess() {
    return this instanceof Success;
  }

  /** Changes the value of a success. */
  default <R extends @Nullable Object> Result<R, E> map(Function<? super T, ? extends R> function) {
    return flatMap(value -> success(function.apply(value)));
  }

  /** Follows a success with a step that may fail. */
  default <R extends @Nullable Object> Result<R, E> flatMap(
      Function<? super T, ? extends Result<R, E>> step) {
    return fold(step, Result::failure);
  }

  /** Changes the error of a failure. */
  default <F> Result<T, F> mapError(Function<? super E, ? extends F> function) {
    return fold(Result::success, error -> failure(function.apply(error)));
  }

  /** Follows a failure with a step that may succeed. */
  default <F> Result<T, F> recover(Function<? super E, ? extends Result<T, F>> step) {
    return fold(Result::success, step);
  }

  /** Returns the value, or the fallback after a failure. */
  default T orElse(T fallback) {
    return fold(value -> value, error -> fallback);
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException after a failure; an error that is a throwable is its cause
   */
  default T orElseThrow() {
    return orElseThrow(error -> new NoSuchElementException(
        "the result is a failure: " + error, error instanceof Throwable cause ? cause : null));
  }

  /** Returns the value, or throws the exception made from the error. */
  default <X extends Throwable> T orElseThrow(Function<? super E, ? extends X> toException)
      throws X {
    if (this instanceof Failure<T, E> failure) {
      throw toException.apply(failure.error());
    }
    return ((Success<T, E>) this).value();
  }

  /** Returns the value; absent after a failure, or if it is null. */
  default Optional<T> toOptional() {
    return fold(Optional::ofNullable, error -> Optional.empty());
  }

  /** Returns the error; absent after a success. */
  default Optional<E> toOptionalError() {
    return fold(value -> Optional.empty(), Optional::of);
  }

  /**
   * A result with a value.
   *
   * @param value the value
   * @param <T> the type of the value
   * @param <E> the type that an error would have had
   */
  record Success<T extends @Nullable Object, E>(T value) implements Result<T, E> {
    @Override
    public <R extends @Nullable Object> R fold(
        Function<? super T, ? extends R> onSuccess, Function<? super E, ? extends R> onFailure) {
      return onSuccess.apply(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ObjectMethods.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ObjectMethods.hash(this);
    }

    @Override
    public String toString() {
      return ObjectMethods.text(this);
    }
  }

  /**
   * A result with an error.
   *
   * @param error what went wrong
   * @param <T> the type that a value would have had
   * @param <E> the type of the error
   */
  record Failure<T extends @Nullable Object, E>(E error) implements Result<T, E> {
    /** Refuses a null error. */
    public Failure {
      requireNonNull(error, "a failure needs an error that says what went wrong");
    }

    @Override
    public <R extends @Nullable Object> R fold(
        Function<? super T, ? extends R> onSuccess, Function<? super E, ? extends R> onFailure) {
      return onFailure.apply(error);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ObjectMethods.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ObjectMethods.hash(this);
    }

    @Override
    public String toString() {
      return ObjectMethods.text(this);
    }
  }
}
