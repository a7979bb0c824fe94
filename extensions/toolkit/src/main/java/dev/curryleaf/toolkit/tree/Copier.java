package dev.curryleaf.toolkit.tree;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.collection.ListEdits;
import dev.curryleaf.toolkit.copy.Copying;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Copies nested values, as in {@code Copier.deep().copy(settings)}.
 *
 * <p>It copies collections, maps, arrays, records, optionals, map entries and the toolkit's
 * containers, and reproduces their order, comparators, shared parts and cycles at any depth. It
 * also copies string builders, byte buffers, the atomic holders, and any {@link Cloneable} that
 * equals its clone, such as a {@code Date}. Other objects are shared with the original. So is a map
 * key that its map finds by identity, such as an array.
 *
 * <p>A nested container keeps its class, so that a {@code List<ArrayList<String>>} stays one. It
 * can therefore be changed if its original can. One whose class is not public, such as a
 * {@code List.of} or a view, becomes an unmodifiable container with the same interfaces. A class
 * from another library is rebuilt by its constructor or its {@code copyOf}. If a public class or a
 * record cannot be rebuilt, that is an {@link IllegalArgumentException}.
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

  /**
   * Returns a copier of every level. The list, set or map that {@code copy} returns is
   * unmodifiable, unless it contains itself.
   */
  public static Copier deep() {
    return DEEP;
  }

  /** Returns a copier of the root alone. */
  public static Copier shallow() {
    return SHALLOW;
  }

  /**
   * Also shares each value that would be copied but passes a test of it and its depth. The root is
   * always copied, and its children have depth 1. A value that occurs in several places is tested
   * once, with its least depth.
   */
  public Copier sharing(BiPredicate<Object, ? super Integer> test) {
    return new Copier(ListEdits.append(sharingTests, requireNonNull(test, "test")), modifiable);
  }

  /** Also shares the instances of a class or its subclasses, other than the root. */
  public Copier sharingInstancesOf(Class<?> type) {
    requireNonNull(type, "type");
    return sharing((container, depth) -> type.isInstance(container));
  }

  /** Makes the root, and the copies of unmodifiable containers within it, modifiable. */
  public Copier modifiable() {
    return new Copier(sharingTests, true);
  }

  /** Copies a list. */
  @SuppressWarnings("unchecked") // Each element is replaced by one of the same type.
  public <T extends @Nullable Object> List<T> copy(List<? extends T> list) {
    return (List<T>) copyRoot(list, true);
  }

  /** Copies a set. */
  @SuppressWarnings("unchecked") // Each member is replaced by one of the same type.
  public <T extends @Nullable Object> Set<T> copy(Set<? extends T> set) {
    return (Set<T>) copyRoot(set, true);
  }

  /** Copies a map. */
  @SuppressWarnings("unchecked") // Each value is replaced by one of the same type.
  public <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> copy(
      Map<? extends K, ? extends V> map) {
    return (Map<K, V>) copyRoot(map, true);
  }

  /** Copies an array. */
  @SuppressWarnings("unchecked") // The copy has the array's own class.
  public <T extends @Nullable Object> T[] copy(T[] array) {
    return (T[]) copyRoot(array, false);
  }

  /**
   * Copies a value of any type, such as a record or a deque. It keeps its class as a nested one
   * does.
   */
  public @Nullable Object copyAny(@Nullable Object value) {
    return value == null ? null : copyRoot(value, false);
  }

  private Object copyRoot(Object root, boolean isDeclaredByInterface) {
    BiPredicate<Object, Integer> isShared =
        (container, depth) -> sharingTests.stream().anyMatch(test -> test.test(container, depth));
    return new Copying(isShared, modifiable)
        .copy(requireNonNull(root, "the value to copy"), isDeclaredByInterface);
  }
}
