package dev.curryleaf.toolkit.control;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A signal's place in the graph of signals: what it is computed from, which signals have read it,
 * and who listens to it.
 *
 * <p>A change to a store marks the derived signals that have read it as stale, and reading one
 * computes only what is stale. So a change costs one step for each signal that it affects, however
 * many of them are read or listened to. A source holds its readers weakly, unless they lead to a
 * listener.
 *
 * <p>All fields are guarded by {@link #LOCK}, which is never held while a user's code runs.
 */
final class Cell {
  /** One lock for all signals, since {@code combine} can join any two graphs at any time. */
  static final Object LOCK = new Object();

  private static final int MIN_SWEEP_SIZE = 8;
  private static long subscriptionCount;

  final List<Signal<?>> sources;

  /** The listeners by the number of their subscription, which is the order to call them in. */
  private final Map<Long, Consumer<@Nullable Object>> listeners = new HashMap<>();

  /** The readers that lead to a listener. They are here only so that they are not collected. */
  private final Set<Cell> listenedReaders = new HashSet<>();

  /** The tickets of the derived signals that have read this one since it last changed. */
  private List<WeakReference<Cell>> readers = new ArrayList<>();

  private int sweepSize = MIN_SWEEP_SIZE;

  /** This cell's entry among the readers of its sources. It is null while the cell is stale. */
  private @Nullable WeakReference<Cell> ticket;

  Cell(List<Signal<?>> sources) {
    this.sources = sources;
  }

  static Cell of(Signal<?> signal) {
    return signal instanceof Store<?> store ? store.cell : ((DerivedSignal<?>) signal).cell;
  }

  /** Asks to be marked stale when a source changes. Returns a ticket that is valid until then. */
  Object watchSources() {
    if (ticket == null) {
      ticket = new WeakReference<>(this);
      for (Signal<?> source : sources) {
        of(source).addReader(ticket);
      }
    }
    return ticket;
  }

  boolean isValid(Object someTicket) {
    return someTicket == ticket;
  }

  /**
   * Marks all that depends on this cell as stale. Returns a call with the new value for each of its
   * listeners and theirs, in the order they subscribed.
   */
  List<Runnable> changeTo(@Nullable Object value) {
    Map<Long, Runnable> calls = new TreeMap<>();
    Deque<Cell> changed = new ArrayDeque<>(List.of(this));
    while (!changed.isEmpty()) {
      Cell cell = changed.pop();
      cell.listeners.forEach((number, listener) -> calls.put(number, () -> listener.accept(value)));
      for (WeakReference<Cell> entry : cell.readers) {
        Cell reader = entry.get();
        if (reader != null) {
          // Clearing also cancels the ticket with the reader's other sources.
          entry.clear();
          reader.ticket = null;
          changed.push(reader);
        }
      }
      cell.readers = new ArrayList<>();
    }
    return new ArrayList<>(calls.values());
  }

  /** Adds a listener, which is given the new value of whichever store has changed. */
  Subscription listen(Consumer<@Nullable Object> listener) {
    synchronized (LOCK) {
      long number = subscriptionCount++;
      listeners.put(number, listener);
      updateRetention();
      return () -> {
        synchronized (LOCK) {
          listeners.remove(number);
          updateRetention();
        }
      };
    }
  }

  /** Makes the sources hold this cell strongly exactly if it leads to a listener, and so on up. */
  private void updateRetention() {
    Deque<Cell> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Cell cell = pending.pop();
      boolean needed = !cell.listeners.isEmpty() || !cell.listenedReaders.isEmpty();
      for (Signal<?> signal : cell.sources) {
        Cell source = of(signal);
        if (needed ? source.listenedReaders.add(cell) : source.listenedReaders.remove(cell)) {
          pending.push(source);
        }
      }
    }
  }

  private void addReader(WeakReference<Cell> entry) {
    // A source that never changes would otherwise pile up cancelled and collected tickets.
    if (readers.size() >= sweepSize) {
      readers.removeIf(old -> old.refersTo(null));
      sweepSize = Math.max(MIN_SWEEP_SIZE, 2 * readers.size());
    }
    readers.add(entry);
  }
}
