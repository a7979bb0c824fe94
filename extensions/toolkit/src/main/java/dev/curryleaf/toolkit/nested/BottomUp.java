package dev.curryleaf.toolkit.nested;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Computes a value for a structure from the values of its parts, without recursion. A branch that
 * is reached twice is computed once.
 *
 * @param <R> the type of the computed values
 */
public abstract class BottomUp<R extends @Nullable Object> {
  /** Returns the parts of a branch, or null for a leaf. */
  protected abstract @Nullable Iterable<?> children(@Nullable Object value);

  /** Computes the value of a leaf. */
  protected abstract R leaf(@Nullable Object value);

  /** Computes the value of a branch from those of its parts. */
  protected abstract R branch(Object value, List<R> parts);

  /** Computes the value of a reference to a branch from within that branch. */
  protected R cycle(Object ancestor) {
    throw new IllegalArgumentException(
        "the structure contains itself, so it has no end; remove the cycle first");
  }

  /** Computes the value of the whole. */
  public final R fold(@Nullable Object root) {
    IdentityHashMap<Object, Visit> visits = new IdentityHashMap<>();
    Deque<Visit> open = new ArrayDeque<>();
    Visit top = new Visit(this, Collections.singleton(root));
    open.push(top);
    while (true) {
      Visit visit = open.element();
      if (visit.rest.hasNext()) {
        Object child = visit.rest.next();
        Visit earlier = visits.get(child);
        if (earlier != null) {
          visit.parts.add(earlier.finished ? earlier.parts.get(0) : cycle(earlier.branch));
          continue;
        }
        Iterable<?> children = children(child);
        if (child == null || children == null) {
          visit.parts.add(leaf(child));
        } else {
          open.push(new Visit(child, children));
          visits.put(child, open.element());
        }
      } else if (open.size() == 1) {
        return top.parts.get(0);
      } else {
        open.pop().finish();
        open.element().parts.add(visit.parts.get(0));
      }
    }
  }

  private final class Visit {
    final Object branch;
    Iterator<?> rest;

    /** The values of the parts so far; once finished, the branch's own value alone. */
    List<R> parts = new ArrayList<>();

    boolean finished;

    Visit(Object branch, Iterable<?> children) {
      this.branch = branch;
      this.rest = children.iterator();
    }

    void finish() {
      parts = Collections.singletonList(branch(branch, Collections.unmodifiableList(parts)));
      rest = Collections.emptyIterator();
      finished = true;
    }
  }
}
