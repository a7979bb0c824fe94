package dev.curryleaf.internal.registry;

import dev.curryleaf.internal.concurrent.Counters;
import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoStats;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The caches that have one name, in all instances. It holds them weakly, but keeps the counts of
 * those that are gone, so that its statistics never run backwards.
 */
final class NamedCaches implements Memo {
  /** More than one, so that collected members are dropped faster than new ones come. */
  private static final int CHECKS_PER_ADDITION = 3;

  private static final class Member extends WeakReference<ListedCache> {
    final @Nullable Counters counters;

    Member(ListedCache cache) {
      super(cache);
      counters = cache.counters();
    }
  }

  private final String name;
  private final List<Member> members = new ArrayList<>();
  private int nextToCheck;
  private @Nullable MemoStats ofCollected;

  NamedCaches(String name) {
    this.name = name;
  }

  synchronized void add(ListedCache cache) {
    for (int i = 0; i < CHECKS_PER_ADDITION && !members.isEmpty(); i++) {
      nextToCheck = (nextToCheck + 1) % members.size();
      dropIfCollected(nextToCheck);
    }
    members.add(new Member(cache));
  }

  synchronized void addLiveTo(List<ListedCache> live) {
    for (int i = members.size() - 1; i >= 0; i--) {
      ListedCache cache = members.get(i).get();
      if (cache != null) {
        live.add(cache);
      } else {
        dropIfCollected(i);
      }
    }
  }

  private void dropIfCollected(int index) {
    Member member = members.get(index);
    if (member.refersTo(null)) {
      ofCollected = member.counters == null ? ofCollected : member.counters.addTo(ofCollected);
      members.set(index, members.get(members.size() - 1));
      members.remove(members.size() - 1);
    }
  }

  private CacheGroup live() {
    List<ListedCache> live = new ArrayList<>();
    addLiveTo(live);
    return new CacheGroup(live);
  }

  private synchronized @Nullable MemoStats counts() {
    MemoStats sum = ofCollected;
    for (Member member : members) {
      sum = member.counters == null ? sum : member.counters.addTo(sum);
    }
    return sum;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void clear() {
    live().clear();
  }

  @Override
  public long size() {
    return live().size();
  }

  @Override
  public boolean keepsStats() {
    return counts() != null;
  }

  @Override
  public MemoStats stats() {
    MemoStats stats = counts();
    if (stats == null) {
      throw new IllegalStateException(
          name + " keeps no statistics; give it stats = true, or ask keepsStats() first");
    }
    return stats;
  }

  @Override
  public void useClock(LongSupplier nanos) {
    live().useClock(nanos);
  }

  @Override
  public void useExecutor(Executor executor) {
    live().useExecutor(executor);
  }

  @Override
  public String toString() {
    return name;
  }
}
