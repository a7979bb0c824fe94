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

/**
 * A signal computed from others. Values are pulled from the stores, which know nothing of it unless
 * it has a listener; so it is never stale, and is collected like any object.
 */
final class DerivedSignal<T extends @Nullable Object> implements Signal<T> {
  private final List<Signal<?>> sources;
  private final Function<Reading, T> function;
  private volatile @Nullable Computed<T> latest;

  private record Computed<T extends @Nullable Object>(List<@Nullable Object> inputs, T value) {}

  /** The value of each signal during one read; each store is looked at once. */
  static final class Reading {
    private final IdentityHashMap<Signal<?>, @Nullable Object> values = new IdentityHashMap<>();

    // Each signal's own value is filed under it, before anything that depends on it is computed.
    @SuppressWarnings({"unchecked", "NullAway"})
    <V extends @Nullable Object> V valueOf(Signal<V> signal) {
      return (V) values.get(signal);
    }
  }

  DerivedSignal(List<Signal<?>> sources, Function<Reading, T> function) {
    this.sources = sources;
    this.function = function;
  }

  @Override
  public T get() {
    Reading reading = new Reading();
    for (Signal<?> signal : sourcesFirst()) {
      reading.values.put(
          signal,
          signal instanceof DerivedSignal<?> derived ? derived.compute(reading) : signal.get());
    }
    return reading.valueOf(this);
  }

  @Override
  public Subscription subscribe(Consumer<? super T> listener) {
    // A store of the listener's own drops repeats, and keeps calls in order under threads.
    Store<T> delivered = new Store<>(get());
    delivered.subscribe(listener);
    Runnable refresh = () -> delivered.update(old -> get());
    List<Subscription> toStores = sourcesFirst().stream()
        .filter(Store.class::isInstance)
        .map(store -> store.subscribe(changed -> refresh.run()))
        .toList();
    Subscription subscription = () -> toStores.forEach(Subscription::close);
    try {
      // Another thread may have changed a store before it was subscribed to.
      refresh.run();
    } catch (RuntimeException | Error e) {
      subscription.close();
      throw e;
    }
    return subscription;
  }

  private T compute(Reading reading) {
    List<@Nullable Object> inputs = Sequences.map(sources, reading.values::get);
    Computed<T> previous = latest;
    if (previous != null && areSame(previous.inputs, inputs)) {
      return previous.value;
    }
    T value = function.apply(reading);
    // Keeping the old object for an equal value spares the signals that depend on this one.
    T kept = previous != null && Objects.equals(previous.value, value) ? previous.value : value;
    latest = new Computed<>(inputs, kept);
    return kept;
  }

  private static boolean areSame(List<@Nullable Object> some, List<@Nullable Object> others) {
    return IntStream.range(0, some.size()).allMatch(index -> some.get(index) == others.get(index));
  }

  /** Returns this signal and all it depends on, each once and after its own sources. */
  private List<Signal<?>> sourcesFirst() {
    List<Signal<?>> order = new ArrayList<>();
    new BottomUp<Boolean>() {
      @Override
      protected Iterable<?> children(@Nullable Object signal) {
        return signal instanceof DerivedSignal<?> derived ? derived.sources : List.of();
      }

      @Override
      protected Boolean leaf(@Nullable Object value) {
        return false;
      }

      @Override
      protected Boolean branch(Object signal, List<Boolean> parts) {
        return order.add((Signal<?>) signal);
      }
    }.fold(this);
    return order;
  }
}
