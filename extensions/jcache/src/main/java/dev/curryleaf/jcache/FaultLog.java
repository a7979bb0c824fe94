package dev.curryleaf.jcache;

import dev.curryleaf.memo.MemoMethod;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/** Logs the faults that one method's store absorbs, without flooding. */
final class FaultLog {
  private static final long BETWEEN_WARNINGS = Duration.ofMinutes(1).toNanos();

  /** Instances share it, or each new one would log afresh. */
  private static final ClassValue<Map<MemoMethod, FaultLog>> BY_STORE_CLASS = new ClassValue<>() {
    @Override
    protected Map<MemoMethod, FaultLog> computeValue(Class<?> storeClass) {
      return new ConcurrentHashMap<>();
    }
  };

  enum Action {
    READ("could not read from its cache, so the method is called"),
    WRITE("could not write to its cache, so the result is not kept"),
    TAKE_BACK("could not take back a late write, which may have undone an invalidation"),
    LISTEN("could not listen to its cache, so the near cache is not used");

    private final String problem;

    Action(String problem) {
      this.problem = problem;
    }
  }

  private record Warning(long time, long faultsSince) {}

  private final MemoMethod method;
  private final LongSupplier clock;
  private final Map<Action, Warning> warnings = new EnumMap<>(Action.class);

  FaultLog(MemoMethod method, LongSupplier clock) {
    this.method = method;
    this.clock = clock;
  }

  static FaultLog of(Class<?> storeClass, MemoMethod method) {
    return BY_STORE_CLASS
        .get(storeClass)
        .computeIfAbsent(method, absent -> new FaultLog(method, System::nanoTime));
  }

  static System.Logger logger() {
    return System.getLogger(JCacheStore.class.getName());
  }

  void warn(Action action, Throwable fault) {
    long now = clock.getAsLong();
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
    logger().log(System.Logger.Level.WARNING, method + ": " + action.problem + unlogged, fault);
  }
}
