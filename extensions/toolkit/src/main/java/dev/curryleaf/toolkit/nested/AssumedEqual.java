package dev.curryleaf.toolkit.nested;

import java.util.IdentityHashMap;

/**
 * Groups the containers that a comparison has taken to be equal so far (a union-find structure).
 *
 * <p>A comparison ends at its first difference, so it may assume that two containers are equal as
 * soon as it starts on their parts. Skipping those that are in one group already ends cycles, and
 * compares a shared part once.
 */
public final class AssumedEqual {
  private final IdentityHashMap<Object, Object> links = new IdentityHashMap<>();

  /** Puts two containers in one group. Returns false if they were in one already. */
  public boolean add(Object one, Object other) {
    Object leader = leaderOf(one);
    Object otherLeader = leaderOf(other);
    return leader != otherLeader && links.put(leader, otherLeader) == null;
  }

  private Object leaderOf(Object member) {
    Object current = member;
    for (Object next = links.get(current); next != null; next = links.get(current)) {
      // Skipping a link each time keeps the chains short.
      Object afterNext = links.getOrDefault(next, next);
      links.put(current, afterNext);
      current = afterNext;
    }
    return current;
  }
}
