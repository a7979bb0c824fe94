package dev.curryleaf.support;

import dev.curryleaf.internal.key.KeyOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keys that share a hash code, told apart by one argument. Each value of that argument leads to the
 * same structure for the next one, and the last leads to an entry.
 *
 * <p>Finding a key takes logarithmic time in its own {@linkplain KeyOrder family}. Since objects of
 * different classes can be equal, a key that is not built in is also tried against the other such
 * families, one by one.
 *
 * <p>Only reading and {@link #plan} run user code, and they need no lock. The rest needs the lock
 * of the group's {@link Shard} and compares nothing. That is why a dead entry stays until half are
 * dead, when the whole group is replaced by a pruned copy.
 */
final class Collisions extends MemoNode {
  /**
   * In a family up to this size, a key that the order does not find is tried against them all. That
   * serves a class whose equal objects do not compare as 0, which no logarithmic search can.
   */
  static final int SCAN_LIMIT = 128;

  /** An immutable list of trees. */
  private static final class Family {
    final Class<?> kind;
    final @Nullable KeyTree tree;
    final int size;
    final @Nullable Family next;

    Family(Class<?> kind, @Nullable KeyTree tree, int size, @Nullable Family next) {
      this.kind = kind;
      this.tree = tree;
      this.size = size;
      this.next = next;
    }
  }

  /** An insertion worked out without the lock: a dead entry's leaf, or a level's new families. */
  static final class Plan {
    /** The live entry that has the key already, which applying the plan would replace. */
    @Nullable
    MemoEntry existing;

    private int version;
    private @Nullable KeyTree leaf;
    private @Nullable Collisions level;
    private @Nullable Family families;
  }

  private volatile @Nullable Family families;

  // These three are kept at the first level only, for the whole group.
  private volatile int version;
  private int entries = 1;
  private int deaths;

  private Collisions(int hash, @Nullable Family families) {
    super(hash);
    this.families = families;
  }

  /** Returns the levels that lead to the entry by its arguments from the given one on. */
  static MemoNode pathTo(MemoEntry entry, @Nullable Object[] key, int from) {
    MemoNode node = entry;
    for (int i = key.length - 1; i >= from; i--) {
      KeyTree leaf = new KeyTree(key[i], node);
      node = new Collisions(entry.hash, new Family(KeyOrder.family(key[i]), leaf, 1, null));
    }
    return node;
  }

  /** A primitive argument has one boxed type, so its level has one family. */
  MemoNode child(long argument, boolean floating) {
    Family only = families;
    KeyTree found = only == null ? null : KeyTree.findPrimitive(only.tree, argument, floating);
    return found == null ? MemoNode.NONE : found.child;
  }

  MemoNode child(@Nullable Object argument) {
    KeyTree found = find(families, argument);
    return found == null ? MemoNode.NONE : found.child;
  }

  Plan plan(MemoEntry entry, @Nullable Object[] key) {
    Plan plan = new Plan();
    plan.version = version;
    Collisions level = this;
    for (int i = 0; ; i++) {
      Family known = level.families;
      KeyTree found = find(known, key[i]);
      if (found == null) {
        plan.level = level;
        plan.families = insert(known, new KeyTree(key[i], pathTo(entry, key, i + 1)));
        return plan;
      }
      MemoNode child = found.child;
      if (child instanceof MemoEntry other) {
        plan.leaf = found;
        plan.existing = Outcomes.isLive(other) ? other : null;
        return plan;
      }
      level = (Collisions) child;
    }
  }

  /** Adds the entry as planned, unless the group has changed since. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Writers hold the lock.
  boolean apply(Plan plan, MemoEntry entry) {
    if (plan.version != version) {
      return false;
    }
    if (plan.level != null) {
      plan.level.families = plan.families;
      entries++;
    } else if (plan.leaf != null) {
      plan.leaf.child = entry;
    }
    version++;
    return true;
  }

  /** Notes that an entry died, and returns what should stand in the table now, if anything. */
  @Nullable
  Collisions afterDeath() {
    return ++deaths * 2 < entries ? this : pruned();
  }

  void listEntries(List<MemoEntry> into) {
    for (Family family = families; family != null; family = family.next) {
      for (KeyTree node : nodes(family)) {
        if (node.child instanceof Collisions level) {
          level.listEntries(into);
        } else {
          into.add((MemoEntry) node.child);
        }
      }
    }
  }

  private @Nullable Collisions pruned() {
    Family kept = null;
    int live = 0;
    for (Family family = families; family != null; family = family.next) {
      List<KeyTree> survivors = new ArrayList<>();
      for (KeyTree node : nodes(family)) {
        MemoNode child = node.child instanceof Collisions level ? level.pruned() : node.child;
        if (child != null && (child instanceof Collisions || Outcomes.isLive((MemoEntry) child))) {
          survivors.add(new KeyTree(node.argument, child));
          live += child instanceof Collisions level ? level.entries : 1;
        }
      }
      int size = survivors.size();
      if (size > 0) {
        kept = new Family(family.kind, KeyTree.of(survivors, 0, size), size, kept);
      }
    }
    Collisions copy = new Collisions(hash, kept);
    copy.entries = live;
    return live == 0 ? null : copy;
  }

  private static List<KeyTree> nodes(Family family) {
    List<KeyTree> nodes = new ArrayList<>(family.size);
    KeyTree.listInOrder(family.tree, nodes);
    return nodes;
  }

  private static @Nullable KeyTree find(@Nullable Family families, @Nullable Object argument) {
    Class<?> kind = KeyOrder.family(argument);
    KeyTree found = null;
    for (Family own = families; own != null; own = own.next) {
      if (own.kind == kind) {
        found = findInOwn(own, argument);
      }
    }
    if (kind != KeyOrder.BUILT_IN) {
      for (Family other = families; found == null && other != null; other = other.next) {
        if (other.kind != kind && other.kind != KeyOrder.BUILT_IN) {
          found = KeyTree.find(other.tree, argument, false);
        }
      }
    }
    return found;
  }

  private static @Nullable KeyTree findInOwn(Family family, @Nullable Object argument) {
    if (family.kind != KeyOrder.UNORDERED) {
      try {
        KeyTree found = KeyTree.find(family.tree, argument, true);
        if (found != null || family.kind == KeyOrder.BUILT_IN || family.size > SCAN_LIMIT) {
          return found;
        }
      } catch (RuntimeException incomparable) {
        // Keys compare by equals, so one that cannot be ordered is still a key.
        return KeyTree.find(family.tree, argument, false);
      }
    }
    return KeyTree.find(family.tree, argument, false);
  }

  private static Family insert(@Nullable Family families, KeyTree leaf) {
    try {
      return insert(families, KeyOrder.family(leaf.argument), leaf);
    } catch (RuntimeException incomparable) {
      return insert(families, KeyOrder.UNORDERED, leaf);
    }
  }

  private static Family insert(@Nullable Family first, Class<?> kind, KeyTree leaf) {
    if (first == null) {
      return new Family(kind, leaf, 1, null);
    }
    if (first.kind != kind) {
      return new Family(first.kind, first.tree, first.size, insert(first.next, kind, leaf));
    }
    KeyTree tree = KeyTree.insert(first.tree, leaf, kind != KeyOrder.UNORDERED);
    return new Family(kind, tree, first.size + 1, first.next);
  }
}
