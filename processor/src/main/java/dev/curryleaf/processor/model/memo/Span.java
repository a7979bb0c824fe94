package dev.curryleaf.processor.model.memo;

import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A duration in the largest unit that it is a whole number of, as a person would write it. */
public record Span(long amount, TimeUnit unit) {
  /** A size or an amount as Java source. */
  public static String literal(long number) {
    return number + (number > Integer.MAX_VALUE ? "L" : "");
  }

  /** Takes nanoseconds. */
  public static Span of(long nanos) {
    TimeUnit unit = Stream.of(
            TimeUnit.DAYS,
            TimeUnit.HOURS,
            TimeUnit.MINUTES,
            TimeUnit.SECONDS,
            TimeUnit.MILLISECONDS)
        .filter(each -> nanos % each.toNanos(1) == 0)
        .findFirst()
        .orElse(TimeUnit.NANOSECONDS);
    return new Span(nanos / unit.toNanos(1), unit);
  }
}
