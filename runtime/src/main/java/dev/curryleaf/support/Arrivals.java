package dev.curryleaf.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Tells each {@code invalidateIf} that is under way of the entries that enter the table meanwhile.
 */
final class Arrivals {
  private volatile List<Queue<MemoEntry>> lists = List.of();

  void note(MemoEntry entry) {
    List<Queue<MemoEntry>> all = lists;
    for (int i = 0; i < all.size(); i++) {
      all.get(i).add(entry);
    }
  }

  synchronized Queue<MemoEntry> startListing() {
    Queue<MemoEntry> list = new ConcurrentLinkedQueue<>();
    List<Queue<MemoEntry>> all = new ArrayList<>(lists);
    all.add(list);
    lists = List.copyOf(all);
    return list;
  }

  @SuppressWarnings("ReferenceEquality") // Two lists with equal contents are still two.
  synchronized void stopListing(Queue<MemoEntry> list) {
    List<Queue<MemoEntry>> all = new ArrayList<>(lists);
    all.removeIf(each -> each == list);
    lists = List.copyOf(all);
  }
}
