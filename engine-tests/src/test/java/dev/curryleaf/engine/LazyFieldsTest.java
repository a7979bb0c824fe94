package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.engine.harness.Threads;
import dev.curryleaf.memo.MemoCycleException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises hold for a result that is kept in fields, and across its move to a cache. */
class LazyFieldsTest {
  static class Lazy<T> implements Cloneable, Serializable {
    private static final long serialVersionUID = 1;

    transient volatile Callable<T> body;
    int counted;

    @Memoized
    T get() throws Exception {
      return body.call();
    }

    @Memoized
    T get(int key) throws Exception {
      return body.call();
    }

    @Memoized
    long count() {
      return ++counted;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class Early {
    @SuppressWarnings("ClassInitializationDeadlock") // One thread uses it.
    static final Early DEFAULT = new MemoizedLazyFieldsTest_Early();

    final Object first = token();
    final Object second = token("key");

    @Memoized
    Object token() {
      return new Object();
    }

    @Memoized
    Object token(String key) {
      return new Object();
    }
  }

  static class Worker extends Thread {
    volatile Object seen;

    @Memoized
    @SuppressWarnings("InfiniteRecursion") // The cycle is the point.
    int needsItself() {
      return needsItself();
    }

    @Override
    public void run() {
      seen = assertThrows(MemoCycleException.class, this::needsItself);
    }
  }

  private final MemoizedLazyFieldsTest_Lazy<Object> lazy = lazy(Object::new);
  private final AtomicInteger runs = new AtomicInteger();
  private final Pause pause = new Pause();

  @Test
  void nullIsKeptBeforeAndAfterTheHandleIsUsed() throws Exception {
    lazy.body = () -> {
      runs.incrementAndGet();
      return null;
    };
    assertThat(lazy.get()).isNull();
    assertThat(lazy.get()).isNull();
    assertThat(lazy.getCache().size()).isEqualTo(1);
    assertThat(lazy.get()).isNull();
    assertThat(runs.get()).isEqualTo(1);
  }

  @Test
  void handleSeesAndChangesAPrimitiveResult() {
    assertThat(lazy.count()).isEqualTo(1);
    assertThat(lazy.count()).isEqualTo(1);
    var handle = lazy.countCache();
    assertThat(handle.name()).endsWith("LazyFieldsTest.Lazy.count");
    assertThat(handle.peek()).hasValue(1L);
    handle.invalidate();
    assertThat(handle.size()).isEqualTo(0);
    assertThat(lazy.count()).isEqualTo(2);
    handle.put(1_000);
    assertThat(lazy.count()).isEqualTo(1_000);
  }

  @Test
  void waiterSharesTheComputationWhichHoldsNoLock() throws Exception {
    Caller first = computing(() -> {
      Threads.assertNoLockHeld();
      return new Object();
    });
    Caller waiter = Caller.waiting(lazy::get);
    pause.release();
    assertThat(waiter.result()).isSameInstanceAs(first.result());
    assertThat(lazy.get()).isSameInstanceAs(first.result());
  }

  @Test
  void firstCallsIgnoreTheMonitorOfTheInstance() throws Exception {
    synchronized (lazy) {
      assertThat(new Caller(lazy::count).result()).isEqualTo(1L);
      assertThat(new Caller(() -> lazy.get(1)).result()).isNotNull();
    }
  }

  @Test
  void failureIsSharedButNotKept() throws Exception {
    IOException failure = new IOException();
    Caller first = computing(() -> {
      throw failure;
    });
    Caller waiter = Caller.waiting(lazy::get);
    pause.release();
    assertThat(first.failure()).isSameInstanceAs(failure);
    assertThat(waiter.failure()).isSameInstanceAs(failure);
    assertThat(lazy.get()).isEqualTo("later");
  }

  @Test
  void failureThatNobodyWaitedForIsReleased() throws Exception {
    lazy.body = () -> {
      throw new IOException();
    };
    Caller.untilCollected(new WeakReference<>(assertThrows(IOException.class, lazy::get)));
    lazy.body = () -> "later";
    assertThat(lazy.get()).isEqualTo("later");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void waiterComputesAfterAnErrorOrAnInterrupt(boolean interrupt) throws Exception {
    Caller first = computing(() -> {
      if (interrupt) {
        throw new InterruptedException();
      }
      throw new StackOverflowError();
    });
    Caller waiter = Caller.waiting(lazy::get);
    pause.release();
    assertThat(first.failure()).isNotNull();
    assertThat(waiter.result()).isEqualTo("later");
  }

  @Test
  void interruptedWaiterThrows() throws Exception {
    Caller first = computing(() -> "first");
    Caller waiter = Caller.waiting(lazy::get);
    waiter.thread.interrupt();
    assertThat(waiter.failure()).isInstanceOf(InterruptedException.class);
    pause.release();
    assertThat(first.result()).isEqualTo("first");
  }

  @Test
  void propertyThatNeedsItselfThrows() throws Exception {
    lazy.body = lazy::get;
    assertThat(assertThrows(MemoCycleException.class, lazy::get))
        .hasMessageThat()
        .contains("get()");
    Worker worker = new MemoizedLazyFieldsTest_Worker();
    worker.start();
    worker.join();
    assertThat(worker.seen).isInstanceOf(MemoCycleException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cycleAcrossThreadsThrows(boolean throughACache) throws Exception {
    var other = lazy(lazy::get);
    Callable<Object> callOther = throughACache ? () -> other.get(1) : other::get;
    Caller first = computing(callOther);
    Caller second = Caller.waiting(callOther);
    pause.release();
    assertThat(first.failure()).isInstanceOf(MemoCycleException.class);
    assertThat(second.failure()).isInstanceOf(MemoCycleException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"invalidate", "clear", "put"})
  void handleWinsOverTheComputationUnderWay(String change) throws Exception {
    Caller first = computing(() -> "old");
    switch (change) {
      case "invalidate" -> lazy.getCache().invalidate();
      case "clear" -> lazy.getCache().clear();
      default -> lazy.getCache().put("later");
    }
    assertThat(lazy.get()).isEqualTo("later");
    pause.release();
    assertThat(first.result()).isEqualTo("old");
    assertThat(lazy.get()).isEqualTo("later");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void clearReleasesTheResult(boolean movedWhileComputing) throws Exception {
    lazy.body = () -> movedWhileComputing ? new long[] {lazy.getCache().size()} : new Object();
    var result = new WeakReference<>(lazy.get());
    lazy.getCache().clear();
    Caller.untilCollected(result);
    assertThat(lazy.getCache().size()).isEqualTo(0);
  }

  @Test
  void futureBehindATypeVariableIsCopiedAndDroppedIfItFails() throws Exception {
    var source = new CompletableFuture<String>();
    var future = lazy(() -> source);
    future.get().cancel(true);
    CompletableFuture<String> copy = future.get();
    assertThat(copy.isDone()).isFalse();
    source.completeExceptionally(new IOException());
    assertThrows(ExecutionException.class, copy::get);
    future.body = () -> CompletableFuture.completedFuture("later");
    assertThat(future.get().get()).isEqualTo("later");
  }

  @Test
  void worksFromTheInitializersOfTheSuperclass() {
    // The subclass is named first, so the superclass's constant is made before it is initialized.
    Early early = new MemoizedLazyFieldsTest_Early();
    assertThat(early.token()).isSameInstanceAs(early.first);
    assertThat(Early.DEFAULT.token()).isSameInstanceAs(Early.DEFAULT.first);
    assertThat(Early.DEFAULT.token("key")).isSameInstanceAs(Early.DEFAULT.second);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cloneStartsEmpty(boolean moved) throws Exception {
    Object original = lazy.get();
    if (moved) {
      assertThat(lazy.getCache().size()).isEqualTo(1);
    }
    Lazy<?> clone = (Lazy<?>) lazy.clone();
    Object own = clone.get();
    assertThat(own).isNotSameInstanceAs(original);
    assertThat(clone.get()).isSameInstanceAs(own);
    assertThat(lazy.get()).isSameInstanceAs(original);
  }

  @Test
  void cloneMadeDuringTheComputationDoesNotWaitForIt() throws Exception {
    Caller first = computing(() -> "first");
    assertThat(new Caller(((Lazy<?>) lazy.clone())::get).result()).isEqualTo("later");
    pause.release();
    assertThat(first.result()).isEqualTo("first");
  }

  @Test
  void deserializedCopyStartsEmpty() throws Exception {
    assertThat(lazy.count()).isEqualTo(1);
    assertThat(lazy.get()).isNotInstanceOf(Serializable.class);
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(lazy);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((Lazy<?>) in.readObject()).count()).isEqualTo(2);
    }
  }

  /** Starts the first computation and holds it. Any later one gives "later". */
  private Caller computing(Callable<Object> rest) throws InterruptedException {
    lazy.body = () -> {
      lazy.body = () -> "later";
      pause.here();
      return rest.call();
    };
    return pause.start(lazy::get);
  }

  private static <T> MemoizedLazyFieldsTest_Lazy<T> lazy(Callable<T> body) {
    var lazy = new MemoizedLazyFieldsTest_Lazy<T>();
    lazy.body = body;
    return lazy;
  }
}
