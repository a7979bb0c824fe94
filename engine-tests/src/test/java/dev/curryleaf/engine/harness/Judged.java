package dev.curryleaf.engine.harness;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A result that gives the answers of {@code keepIf} and {@code lifetime} itself. */
public record Judged(BooleanSupplier keep, Supplier<Duration> lifetime) {
  private static final Duration YEAR = Duration.ofDays(365);

  public static Judged unwanted() {
    return new Judged(() -> false, () -> YEAR);
  }

  public static Judged lasting(long nanos) {
    return new Judged(() -> true, () -> Duration.ofNanos(nanos));
  }

  /** Gives a result that is kept, and runs an action whenever it is asked either question. */
  public static Judged whenAsked(Runnable action) {
    return new Judged(
        () -> {
          action.run();
          return true;
        },
        () -> {
          action.run();
          return YEAR;
        });
  }

  public static boolean isKept(Object result) {
    return !(Objects.requireNonNull(result) instanceof Judged judged) || judged.keep.getAsBoolean();
  }

  public static Duration lifetimeOf(Object result) {
    return Objects.requireNonNull(result) instanceof Judged judged ? judged.lifetime.get() : YEAR;
  }
}
