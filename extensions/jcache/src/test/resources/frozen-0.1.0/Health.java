package dev.curryleaf.jcache;

import dev.curryleaf.memo.MemoMethod;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Absorbs the faults of one method's reads and writes. It logs them without flooding, and leaves a
 * cache alone for a while if it is slow to fail, so that an outage does not add a time-out to every
 * call. A cache that fails quickly costs little, and is tried every time.
 */
final class Health {
  private static final long SLOW = Duration.ofMillis(250).toNanos();
  private static final int PAUSE_PER_TIME_LOST = 10;
  private static final long LONGEST_PAUSE = Duration.ofSeconds(30).toNanos();
  private static final long BETWEEN_WARNINGS = Duration.ofMinutes(1).toNanos();

  /** Instances share it, or each new one would wait and log afresh. */
  private static final ClassValue<Map<MemoMethod, Health>> BY_STORE_CLASS = new ClassValue<>() {
    @Override
    protected Map<MemoMethod, Health> computeValue(Class<?> storeClass) {
      return new ConcurrentHashMap<>();
    }
  };

  enum Action {
    READ("could not read from its cache, so the method is called"),
    WRITE("could not write to its cache, so the result is not kept");

    private final String problem;

    Action(String problem) {
      this.problem = problem;
    }
  }

  private record Pause(long start, long length) {}

  private record Warning(long time, long faultsSince) {}

  private final MemoMethod method;
  private final LongSupplier clock;
  private final AtomicReference<@Nullable Pause> pause = new AtomicReference<>();
  private final Map<Action, Warning> warnings = new EnumMap<>(Action.class);

  Health(MemoMethod method, LongSupplier clock) {
    this.method = method;
    this.clock = clock;
  }

  static Health of(Class<?> storeClass, MemoMethod method) {
    return BY_STORE_CLASS
        .get(storeClass)
        .computeIfAbsent(method, absent -> new Health(method, System::nanoTime));
  }

  /** Returns what the operation returns, or null if it failed or the cache is being left alone. */
  @Nullable
  Object attempt(Action action, Supplier<@Nullable Object> operation) {
    long start = clock.getAsLong();
    Pause current = pause.get();
    if (current != null && !takeTurn(current, start)) {
      return null;
    }
    long lost = 0;
    try {
      return operation.get();
    } catch (Exception | LinkageError fault) {
      // Providers let checked exceptions and missing classes out of their deserializers.
      lost = clock.getAsLong() - start;
      log(action, fault, start + lost);
      return null;
    } finally {
      if (lost >= SLOW) {
        pause.set(new Pause(start + lost, Math.min(lost * PAUSE_PER_TIME_LOST, LONGEST_PAUSE)));
      } else if (current != null) {
        pause.set(null);
      }
    }
  }

  /** When a pause is over, one caller tries the cache while the pause goes on for the others. */
  private boolean takeTurn(Pause current, long now) {
    return now - current.start() >= current.length()
        && pause.compareAndSet(current, new Pause(now, current.length()));
  }

  private void log(Action action, Throwable fault, long now) {
    Warning last;
    synchronized (warnings) {
      last = warnings.get(action);
      if (last != null && now - last.time() < BETWEEN_WARNINGS) {
        warnings.put(action, new Warning(last.time(), last.faultsSince() + 1));
        return;
      }
      warnings.put(action, new Warning(now, 0));
    }
    String unlogged = last == null || last.faultsSince() == 0
        ? ""
        : " (" + last.faultsSince() + " more since the last warning)";
    System.getLogger(JCacheStore.class.getName())
        .log(System.Logger.Level.WARNING, method + ": " + action.problem + unlogged, fault);
  }
}
