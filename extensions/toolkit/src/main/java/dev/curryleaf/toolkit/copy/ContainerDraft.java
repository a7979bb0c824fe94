package dev.curryleaf.toolkit.copy;

import dev.curryleaf.toolkit.nested.Foreign;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.WeakHashMap;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/** The copy of a collection or a map. */
final class ContainerDraft implements Draft {
  private final Object original;
  private final List<@Nullable Object> originalParts;

  /** The mutable container that receives the parts. */
  private final Object target;

  /**
   * The target or a view of it. If null, {@link ForeignContainers} makes the copy from the target.
   */
  private final @Nullable Object face;

  private final boolean modifiable;
  private Object copy;

  private ContainerDraft(
      Object original,
      List<@Nullable Object> originalParts,
      Object target,
      @Nullable Object face,
      boolean modifiable) {
    this.originalParts = originalParts;
    this.original = original;
    this.target = target;
    this.face = face;
    this.modifiable = modifiable;
    this.copy = target;
  }

  /** Returns a draft of a plain list, set or map, which is sorted if the original is. */
  static Draft plain(Object original, List<@Nullable Object> parts, boolean modifiable) {
    Object target = EmptyContainers.plain(original);
    return new ContainerDraft(
        original,
        parts,
        target,
        modifiable ? target : EmptyContainers.unmodifiable(target),
        modifiable);
  }

  /** Returns a draft that fits wherever the original's type may have been declared. */
  static Draft keepingClass(Object original, List<@Nullable Object> parts, boolean modifiable) {
    Object sameClass = EmptyContainers.ofSameClass(original);
    if (sameClass != null) {
      return new ContainerDraft(original, parts, sameClass, sameClass, modifiable);
    }
    Object target = EmptyContainers.ofNearestClass(original);
    // No variable can be declared with such a class, as with the one behind List.of.
    boolean isHidden =
        Drafts.isJdkClass(original.getClass()) || original.getClass().isAnonymousClass();
    return new ContainerDraft(
        original,
        parts,
        target,
        isHidden ? standIn(original, target, modifiable) : null,
        modifiable);
  }

  /** Whether the container hashes or compares what is put into it. */
  static boolean isKeyed(Object container) {
    return container instanceof Set
        || container instanceof Map
        || container instanceof PriorityQueue
        || container instanceof PriorityBlockingQueue;
  }

  @Override
  public @Nullable Object unfilled() {
    return face;
  }

  @Override
  public Object finish(List<@Nullable Object> parts) {
    Foreign.call(null, () -> fill(parts));
    copy = face != null
        ? face
        : ForeignContainers.rebuild(original, target, modifiable)
            .orElseGet(() -> standIn(original, target, modifiable));
    return copy;
  }

  @Override
  public boolean hasAllParts() {
    return keysOf(copy).size() == originalParts.size() / (copy instanceof Map ? 2 : 1);
  }

  @Override
  public boolean isIntact() {
    Collection<?> keys = keysOf(copy);
    return hasAllParts()
        && (!(keys instanceof Set)
            || Foreign.call(null, () -> keys.stream().allMatch(keys::contains)));
  }

  static Collection<?> keysOf(Object container) {
    return container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
  }

  /** Returns an unmodifiable view of the target if that has all the original's JDK types. */
  private static Object standIn(Object original, Object target, boolean modifiable) {
    Object view = EmptyContainers.unmodifiable(target);
    return !modifiable && EmptyContainers.hasJdkTypesOf(original, view) ? view : target;
  }

  @SuppressWarnings("unchecked") // The target is given copies of what its original held.
  private boolean fill(List<@Nullable Object> parts) {
    keysOf(target).clear();
    if (target instanceof Collection) {
      return ((Collection<@Nullable Object>) target).addAll(parts);
    }
    Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) target;
    for (int index = 0; index < parts.size(); index += 2) {
      map.put(key(originalParts.get(index), parts.get(index)), parts.get(index + 1));
    }
    return true;
  }

  /** Keeps an original key where the map would not find the entry under it otherwise. */
  private @Nullable Object key(@Nullable Object originalKey, @Nullable Object copiedKey) {
    if (target instanceof IdentityHashMap || target instanceof WeakHashMap) {
      return originalKey;
    }
    return target instanceof SortedMap || Objects.equals(copiedKey, originalKey)
        ? copiedKey
        : originalKey;
  }
}
