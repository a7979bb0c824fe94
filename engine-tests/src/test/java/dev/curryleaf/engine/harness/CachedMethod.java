package dev.curryleaf.engine.harness;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoStats;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/** A memoized method of one key, as the processor generates it, whose body a test supplies. */
public final class CachedMethod {
  /** What the method does. */
  public interface Body {
    Object apply(Object key) throws Exception;
  }

  /** How often the method has started. */
  public final AtomicInteger runs = new AtomicInteger();

  /** The body of calls that bring none. At first it answers with the number of its run. */
  public volatile Body body = key -> runs.get();

  private final Calls calls;

  CachedMethod(Declaration declaration) {
    calls = declaration.host() == Declaration.Host.MEMOIZER
        ? new MemoizerCalls(declaration, this)
        : GeneratedClasses.instantiate(declaration);
  }

  public Object get(Object key) throws Exception {
    return get(key, body);
  }

  /** The body is an argument that is no part of the key. */
  public Object get(Object key, Body compute) throws Exception {
    return calls.load(key, this, compute);
  }

  @SuppressWarnings("unchecked") // Any future is one of Object.
  public CompletableFuture<Object> future(Object key) throws Exception {
    var stage = (CompletionStage<Object>) get(key);
    return stage == null ? null : stage.toCompletableFuture();
  }

  public void invalidate(Object key) {
    calls.invalidate(key);
  }

  public void invalidateIf(Predicate<Object> test) {
    calls.invalidateIf(test);
  }

  public Optional<?> peek(Object key) {
    return calls.peek(key);
  }

  public void put(Object key, Object result) {
    calls.put(key, result);
  }

  public Memo handle() {
    return calls.handle();
  }

  public Object monitor() {
    return calls.monitor();
  }

  public void clear() {
    handle().clear();
  }

  public long size() {
    return handle().size();
  }

  public MemoStats stats() {
    return handle().stats();
  }

  public void useClock(LongSupplier nanos) {
    handle().useClock(nanos);
  }

  /** Is the annotated method's body. It throws what the given body throws, declared or not. */
  public Object run(Object key, Body compute) {
    runs.incrementAndGet();
    try {
      return compute.apply(key);
    } catch (Exception e) {
      throw CachedMethod.<RuntimeException>undeclared(e);
    }
  }

  @SuppressWarnings("unchecked") // The cast is erased, which lets a checked exception pass.
  private static <X extends Exception> AssertionError undeclared(Exception thrown) throws X {
    throw (X) thrown;
  }
}
