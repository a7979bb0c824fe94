package dev.curryleaf.toolkit.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends values to listeners, on the emitting thread and in the order they subscribed.
 *
 * <p>Subscribing or closing during an emit applies from the next one. A value emitted from within a
 * listener, of this or any other emitter or signal, waits for the calls already due; all are made
 * before the outermost call returns. If listeners throw, the others are still called, and then the
 * first exception is thrown. It is thread-safe, and holds no lock while a listener runs.
 *
 * @param <T> the type of the values
 */
public final class Emitter<T extends @Nullable Object> {
  private final Map<Object, Consumer<? super T>> listeners = new LinkedHashMap<>();

  /** Creates an emitter with no listeners. */
  public Emitter() {}

  /** Adds a listener. One that is added twice is called twice. */
  public Subscription subscribe(Consumer<? super T> listener) {
    requireNonNull(listener, "listener");
    Object ticket = new Object();
    synchronized (listeners) {
      listeners.put(ticket, listener);
    }
    return () -> {
      synchronized (listeners) {
        listeners.remove(ticket);
      }
    };
  }

  /** Calls each listener with the value. */
  public void emit(T value) {
    List<Runnable> calls = new ArrayList<>();
    synchronized (listeners) {
      listeners.values().forEach(listener -> calls.add(() -> listener.accept(value)));
    }
    Deliveries.run(calls);
  }
}
