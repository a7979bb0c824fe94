package dev.curryleaf.toolkit.control;

import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.nested.BottomUp;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A signal computed from others, when it is read and its {@link Cell} has been marked stale. */
final class DerivedSignal<T extends @Nullable Object> implements Signal<T> {
  final Cell cell;
  private final Function<Reading, T> function;
  private volatile @Nullable Computed<T> latest;

  /** A value, which is current for as long as the cell accepts the ticket. */
  private record Computed<T extends @Nullable Object>(
      List<@Nullable Object> inputs, T value, Object ticket) {}

  private record Stale(DerivedSignal<?> signal, Object ticket) {}

  /**
   * One read of a signal. It takes the values of all stores and current signals at one moment, so
   * that old and new are never mixed, and then computes the stale signals without the lock.
   */
  static final class Reading {
    private final IdentityHashMap<Object, @Nullable Object> values = new IdentityHashMap<>();

    /** Each comes after its own sources. */
    private final List<Stale> stale = new ArrayList<>();

    private Reading(Signal<?> signal) {
      synchronized (Cell.LOCK) {
        new Survey().fold(signal);
      }
      for (Stale next : stale) {
        values.put(next.signal, next.signal.compute(this, next.ticket));
      }
    }

    // Values are stored untyped under their signal, before anything that needs them is computed.
    @SuppressWarnings({"unchecked", "NullAway"})
    <V extends @Nullable Object> V valueOf(Signal<V> signal) {
      return (V) values.get(signal);
    }

    /** Fills {@code values} and {@code stale}, going no further up than a current signal. */
    private final class Survey extends BottomUp<Boolean> {
      @Override
      protected @Nullable Iterable<?> children(@Nullable Object signal) {
        if (signal instanceof DerivedSignal<?> derived) {
          Computed<?> known = derived.latest;
          if (known == null || !derived.cell.isValid(known.ticket)) {
            return derived.cell.sources;
          }
          values.put(derived, known.value);
        } else if (signal instanceof Store<?> store) {
          values.put(store, store.get());
        }
        return null;
      }

      @Override
      protected Boolean leaf(@Nullable Object signal) {
        return false;
      }

      @Override
      protected Boolean branch(Object signal, List<Boolean> parts) {
        DerivedSignal<?> derived = (DerivedSignal<?>) signal;
        return stale.add(new Stale(derived, derived.cell.watchSources()));
      }
    }
  }

  DerivedSignal(List<Signal<?>> sources, Function<Reading, T> function) {
    this.cell = new Cell(sources);
    this.function = function;
  }

  @Override
  public T get() {
    return new Reading(this).valueOf(this);
  }

  @Override
  public Subscription subscribe(Consumer<? super T> listener) {
    // Going through a private store drops repeated values, and keeps calls in order under threads.
    Store<T> delivered = new Store<>(get());
    delivered.subscribe(listener);
    Runnable refresh = () -> delivered.update(old -> get());
    Subscription subscription = cell.listen(storeValue -> refresh.run());
    try {
      // Another thread may have changed a store before the listener was added.
      refresh.run();
    } catch (RuntimeException | Error e) {
      subscription.close();
      throw e;
    }
    return subscription;
  }

  private T compute(Reading reading, Object ticket) {
    List<@Nullable Object> inputs = Sequences.map(cell.sources, reading.values::get);
    Computed<T> previous = latest;
    T value;
    if (previous != null && areSame(previous.inputs, inputs)) {
      value = previous.value;
    } else {
      T fresh = function.apply(reading);
      // Keeping the old object for an equal value saves recomputing the signals that read this one.
      value = previous != null && Objects.equals(previous.value, fresh) ? previous.value : fresh;
    }
    latest = new Computed<>(inputs, value, ticket);
    return value;
  }

  private static boolean areSame(List<@Nullable Object> some, List<@Nullable Object> others) {
    return IntStream.range(0, some.size()).allMatch(index -> some.get(index) == others.get(index));
  }
}
