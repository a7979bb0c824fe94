package dev.curryleaf.toolkit.tree;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.collection.ListEdits;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Copies nested lists, sets, maps and arrays, as in {@code Copier.deep().copy(settings)}.
 *
 * <p>Order, comparators, shared parts and cycles are reproduced, at any depth. Map keys and all
 * other objects, records and non-empty lists included, are shared with the original. A copy is a
 * plain {@code List}, {@code Set} or {@code Map} (sorted if its original is), so declare nested
 * containers by those types and not as, say, {@code List<ArrayList<String>>}.
 *
 * <p>A set must hash its members, so it is an {@link IllegalArgumentException} if they lead into a
 * cycle, are more than 100 levels deep, or have more than 50 million parts in all.
 *
 * <p>Copiers are immutable: each method that configures one returns another.
 */
public final class Copier {
  private static final Copier DEEP = new Copier(List.of(), false);
  private static final Copier SHALLOW = DEEP.sharing((container, depth) -> true);

  private final List<BiPredicate<Object, ? super Integer>> sharingTests;
  private final boolean modifiable;

  private Copier(List<BiPredicate<Object, ? super Integer>> sharingTests, boolean modifiable) {
    this.sharingTests = sharingTests;
    this.modifiable = modifiable;
  }

  /** Returns a copier of every level. Its copies are unmodifiable, arrays aside. */
  public static Copier deep() {
    return DEEP;
  }

  /** Returns a copier of the root alone. */
  public static Copier shallow() {
    return SHALLOW;
  }

  /**
   * Also shares each container that passes a test of it and its depth. The root is always copied,
   * and its children have depth 1. A container that occurs in several places is tested once, with
   * its least depth.
   */
  public Copier sharing(BiPredicate<Object, ? super Integer> test) {
    return new Copier(ListEdits.append(sharingTests, requireNonNull(test, "test")), modifiable);
  }

  /** Also shares the containers of a class or its subclasses, other than the root. */
  public Copier sharingInstancesOf(Class<?> type) {
    requireNonNull(type, "type");
    return sharing((container, depth) -> type.isInstance(container));
  }

  /** Makes copies that can be changed. */
  public Copier modifiable() {
    return new Copier(sharingTests, true);
  }

  /** Copies a list. */
  @SuppressWarnings("unchecked") // Each element is replaced by one of the same interface.
  public <T extends @Nullable Object> List<T> copy(List<? extends T> list) {
    return (List<T>) copyRoot(list);
  }

  /** Copies a set. */
  @SuppressWarnings("unchecked") // Each member is replaced by one of the same interface.
  public <T extends @Nullable Object> Set<T> copy(Set<? extends T> set) {
    return (Set<T>) copyRoot(set);
  }

  /** Copies a map. */
  @SuppressWarnings("unchecked") // Each value is replaced by one of the same interface.
  public <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> copy(
      Map<? extends K, ? extends V> map) {
    return (Map<K, V>) copyRoot(map);
  }

  /** Copies an array. */
  @SuppressWarnings("unchecked") // The copy has the array's own class.
  public <T extends @Nullable Object> T[] copy(T[] array) {
    return (T[]) copyRoot(array);
  }

  /** Copies a value of unknown type; one that is not a container comes back as it is. */
  public @Nullable Object copyAny(@Nullable Object value) {
    return value != null && Copying.isCopied(value) ? copyRoot(value) : value;
  }

  private Object copyRoot(Object root) {
    BiPredicate<Object, Integer> isShared =
        (container, depth) -> sharingTests.stream().anyMatch(test -> test.test(container, depth));
    return new Copying(isShared, modifiable).copy(requireNonNull(root, "the value to copy"));
  }
}
