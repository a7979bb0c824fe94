package dev.curryleaf.engine.harness;

import dev.curryleaf.function.MemoFn1;
import dev.curryleaf.function.Memoizer;
import dev.curryleaf.memo.Memo;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** A {@link Memoizer} with the attributes of a {@link Declaration}. */
final class MemoizerCalls implements Calls {
  /** A function has no argument beside its key, so the body travels here. A refresh finds none. */
  @SuppressWarnings("ThreadLocalUsage") // Each function needs its own.
  private final ThreadLocal<CachedMethod.Body> callersBody = new ThreadLocal<>();

  private final MemoFn1<Object, Object> function;

  MemoizerCalls(Declaration declaration, CachedMethod method) {
    var memoizer = Memoizer.create();
    for (var attribute : declaration.attributes().entrySet()) {
      Object value = attribute.getValue();
      memoizer = switch (attribute.getKey()) {
        case "maxSize" -> memoizer.maxSize((Long) value);
        case "expireAfterWrite" -> memoizer.expireAfterWrite((Duration) value);
        case "expireAfterAccess" -> memoizer.expireAfterAccess((Duration) value);
        case "refreshAfterWrite" -> memoizer.refreshAfterWrite((Duration) value);
        case "keepIf" -> memoizer.keepIf(Judged::isKept);
        case "lifetime" -> memoizer.lifetime(Judged::lifetimeOf);
        case "cacheNulls" -> memoizer.cacheNulls((Boolean) value);
        case "stats" -> memoizer.stats();
        default -> throw new IllegalArgumentException(attribute.getKey());
      };
    }
    function = memoizer.of((Object key) ->
        method.run(key, Objects.requireNonNullElse(callersBody.get(), method.body)));
  }

  @Override
  public Object load(Object key, CachedMethod method, CachedMethod.Body body) {
    CachedMethod.Body outer = callersBody.get();
    callersBody.set(body);
    try {
      return function.apply(key);
    } finally {
      callersBody.set(outer);
    }
  }

  @Override
  public Memo handle() {
    return function;
  }

  @Override
  public Object monitor() {
    throw new UnsupportedOperationException("a function is not synchronized");
  }

  @Override
  public void invalidate(Object key) {
    function.invalidate(key);
  }

  @Override
  public void invalidateIf(Predicate<Object> test) {
    function.invalidateIf(test);
  }

  @Override
  public Optional<?> peek(Object key) {
    return function.peek(key);
  }

  @Override
  public void put(Object key, Object result) {
    function.put(key, result);
  }
}
