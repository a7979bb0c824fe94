package dev.curryleaf.micrometer;

import dev.curryleaf.memo.Memo;
import io.micrometer.core.instrument.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Reads a cache's size, and asks seldom where that is slow. A remote store may count by going
 * through all its keys, which must not happen at every scrape.
 */
final class SizeReader {
  private static final long SLOW_NANOS = Duration.ofMillis(250).toNanos();

  /** A slow reading stands for this many times as long as it took. */
  private static final int REST_FACTOR = 100;

  private record Reading(double size, long goodUntil) {}

  private final Memo memo;
  private final Clock clock;
  private volatile @Nullable Reading slow;

  SizeReader(Memo memo, Clock clock) {
    this.memo = memo;
    this.clock = clock;
  }

  /** The size, or NaN if a store fails to give it. */
  double read() {
    long start = clock.monotonicTime();
    Reading last = slow;
    if (last != null && start - last.goodUntil() < 0) {
      return last.size();
    }
    double size = sizeOrNan();
    long took = clock.monotonicTime() - start;
    slow = took < SLOW_NANOS ? null : new Reading(size, start + REST_FACTOR * took);
    return size;
  }

  private double sizeOrNan() {
    try {
      return (double) memo.size();
    } catch (RuntimeException storeIsDown) {
      return Double.NaN;
    }
  }
}
