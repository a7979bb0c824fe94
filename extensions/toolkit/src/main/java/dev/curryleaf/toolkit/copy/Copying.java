package dev.curryleaf.toolkit.copy;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.collection.Partition;
import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.nested.BottomUp;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One run of a copier. It finds what is to be copied, and then finishes each copy after those of
 * its parts, so that a record's constructor or a set's hashing sees complete values.
 *
 * <p>A cycle has no such order. It is broken at a mutable container, which can be handed out empty
 * and filled later.
 */
public final class Copying {
  private final BiPredicate<Object, Integer> isShared;
  private final boolean modifiable;

  /** The copies by their originals. An original that is to be shared maps to null. */
  private final IdentityHashMap<Object, @Nullable Node> nodes = new IdentityHashMap<>();

  /** Copies that could not be finished in their turn, because they lead into a cycle. */
  private final List<Node> postponed = new ArrayList<>();

  /** Copies that were finished while some of their parts may still have been empty. */
  private final List<Node> madeEarly = new ArrayList<>();

  private static final class Node {
    final Object original;
    final int depth;
    final List<@Nullable Object> parts;
    boolean isPart;

    @Nullable
    Draft draft;

    @Nullable
    Object copy;

    boolean finished;

    Node(Object original, int depth) {
      this.original = original;
      this.depth = depth;
      this.parts = Drafts.partsOf(original);
    }
  }

  /** Takes the test of a value and its depth that says what is not to be copied. */
  public Copying(BiPredicate<Object, Integer> isShared, boolean modifiable) {
    this.isShared = isShared;
    this.modifiable = modifiable;
  }

  /**
   * Copies a value.
   *
   * @param isDeclaredByInterface whether the caller needs no more than a {@code List}, {@code Set}
   *     or {@code Map}, so that the root need not keep its class
   */
  public Object copy(Object root, boolean isDeclaredByInterface) {
    if (!Drafts.isCopied(root)) {
      return root;
    }
    List<Node> all = discover(root);
    HashingLimits.check(
        all.stream().map(node -> node.original).filter(Set.class::isInstance).toList());
    for (Node node : all) {
      node.draft = isDeclaredByInterface && !node.isPart
          ? ContainerDraft.plain(node.original, node.parts, modifiable)
          : Drafts.of(node.original, node.parts, modifiable);
      node.copy = node.draft.unfilled();
    }
    new PartsFirst().fold(root);
    finishPostponed();
    return requireNonNull(all.get(0).copy);
  }

  /** Goes breadth first, so that a value in several places is met at its least depth. */
  private List<Node> discover(Object root) {
    List<Node> all = new ArrayList<>(List.of(new Node(root, 0)));
    nodes.put(root, all.get(0));
    for (int index = 0; index < all.size(); index++) {
      Node parent = all.get(index);
      for (Object part : parent.parts) {
        if (part == null || !Drafts.isCopied(part)) {
          continue;
        }
        if (!nodes.containsKey(part)) {
          Node found =
              isShared.test(part, parent.depth + 1) ? null : new Node(part, parent.depth + 1);
          nodes.put(part, found);
          if (found != null) {
            all.add(found);
          }
        }
        Node node = nodes.get(part);
        if (node != null) {
          node.isPart = true;
        }
      }
    }
    return all;
  }

  private void finishPostponed() {
    MissingFirst missingFirst = new MissingFirst();
    postponed.forEach(node -> missingFirst.fold(node.original));
    Partition<Node> unfilled = Sequences.partition(
        Sequences.reject(postponed, node -> node.finished), this::readsItsParts);
    unfilled.rejected().forEach(this::finish);
    // Filling one set changes the hash of any member of another that holds it, so this may take
    // one round for each level of sets within sets.
    List<Node> wrong = unfilled.accepted();
    for (int round = 0; !wrong.isEmpty() && round <= HashingLimits.MAX_DEPTH; round++) {
      wrong.forEach(this::finish);
      wrong = Sequences.reject(unfilled.accepted(), Copying::isIntact);
    }
    for (Node node : Sequences.concat(List.of(wrong, madeEarly))) {
      if (!isIntact(node)) {
        throw node.original instanceof Set ? lostMembers() : unbreakable(node);
      }
    }
  }

  private void finish(Node node) {
    node.copy = requireNonNull(node.draft).finish(Sequences.map(node.parts, this::copyOf));
    node.finished = true;
  }

  private @Nullable Object copyOf(@Nullable Object value) {
    Node node = nodes.get(value);
    return node == null ? value : node.copy;
  }

  /** Whether the value's copy cannot be handed out yet. */
  private boolean isMissing(@Nullable Object value) {
    return value != null && copyOf(value) == null;
  }

  /** Whether filling the container hashes or compares a copy, which must be complete by then. */
  private boolean readsItsParts(Node node) {
    Collection<?> keys = node.original instanceof Map<?, ?> map ? map.keySet() : node.parts;
    return ContainerDraft.isKeyed(node.original)
        && keys.stream().anyMatch(key -> nodes.get(key) != null);
  }

  private static boolean isIntact(Node node) {
    return requireNonNull(node.draft).isIntact();
  }

  private static IllegalArgumentException lostMembers() {
    return new IllegalArgumentException("a set has members that equal each other, so its copy"
        + " would lose some; share the set with Copier.sharing");
  }

  private static IllegalArgumentException unbreakable(Node node) {
    return Drafts.refusal(node.original, "it cannot be rebuilt as part of a cycle", null);
  }

  /** Finishes what it can. The result for a value is whether all within it is finished. */
  private final class PartsFirst extends BottomUp<Boolean> {
    @Override
    protected @Nullable Iterable<?> children(@Nullable Object value) {
      Node node = nodes.get(value);
      return node == null ? null : node.parts;
    }

    @Override
    protected Boolean leaf(@Nullable Object value) {
      return true;
    }

    @Override
    protected Boolean cycle(Object ancestor) {
      return false;
    }

    @Override
    protected Boolean branch(Object value, List<Boolean> partsComplete) {
      Node node = requireNonNull(nodes.get(value));
      boolean complete = !partsComplete.contains(false);
      if (complete) {
        finish(node);
        if (ContainerDraft.isKeyed(value) && !requireNonNull(node.draft).hasAllParts()) {
          throw lostMembers();
        }
      } else if (readsItsParts(node) || node.parts.stream().anyMatch(Copying.this::isMissing)) {
        postponed.add(node);
      } else {
        finish(node);
        madeEarly.add(node);
      }
      return complete;
    }
  }

  /** Builds the postponed copies that cannot exist unfilled, such as records, innermost first. */
  private final class MissingFirst extends BottomUp<Boolean> {
    @Override
    protected @Nullable Iterable<?> children(@Nullable Object value) {
      return isMissing(value) ? requireNonNull(nodes.get(value)).parts : null;
    }

    @Override
    protected Boolean leaf(@Nullable Object value) {
      return true;
    }

    @Override
    protected Boolean cycle(Object ancestor) {
      throw unbreakable(requireNonNull(nodes.get(ancestor)));
    }

    @Override
    protected Boolean branch(Object value, List<Boolean> unused) {
      Node node = requireNonNull(nodes.get(value));
      finish(node);
      return madeEarly.add(node);
    }
  }
}
