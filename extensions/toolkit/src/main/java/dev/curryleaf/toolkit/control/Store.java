package dev.curryleaf.toolkit.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Holds one value and tells listeners when it changes. A value that equals the old one is no
 * change.
 *
 * <p>It is thread-safe. Listeners get every change, in order and one call at a time; while one
 * thread is calling them, it also delivers the changes that other threads make. No lock is held
 * while your code runs.
 *
 * @param <T> the type of the value, which should be immutable
 */
public final class Store<T extends @Nullable Object> implements Signal<T> {
  final Cell cell = new Cell(List.of());

  /**
   * The listener calls of each change that is yet to be delivered. Guarded by {@link Cell#LOCK}.
   */
  private final Deque<List<Runnable>> undelivered = new ArrayDeque<>();

  private boolean delivering;
  private volatile State<T> state;

  /** Replaced by every update, even one that changes nothing, so that a racing update notices. */
  private static final class State<T extends @Nullable Object> {
    final T value;

    State(T value) {
      this.value = value;
    }
  }

  /** Creates a store that holds the value. */
  public Store(T initial) {
    state = new State<>(initial);
  }

  @Override
  public T get() {
    return state.value;
  }

  /** Replaces the value. */
  public void set(T value) {
    update(old -> value);
  }

  /**
   * Replaces the value atomically by a function of it. The function is called again if another
   * thread got there first, so it must have no side effects.
   */
  public void update(Function<? super T, ? extends T> function) {
    while (true) {
      State<T> seen = state;
      T next = function.apply(seen.value);
      boolean changed = !Objects.equals(seen.value, next);
      synchronized (Cell.LOCK) {
        if (state != seen) {
          continue;
        }
        state = new State<>(changed ? next : seen.value);
        if (!changed) {
          return;
        }
        undelivered.add(cell.changeTo(next));
        if (delivering) {
          return;
        }
        delivering = true;
      }
      deliverNext();
      return;
    }
  }

  @Override
  @SuppressWarnings("unchecked") // A store's own listeners are only ever given its own values.
  public Subscription subscribe(Consumer<? super T> listener) {
    return cell.listen((Consumer<@Nullable Object>) requireNonNull(listener, "listener"));
  }

  private void deliverNext() {
    List<Runnable> calls;
    synchronized (Cell.LOCK) {
      calls = undelivered.poll();
      if (calls == null) {
        delivering = false;
        return;
      }
    }
    calls.add(this::deliverNext);
    Deliveries.run(calls);
  }
}
