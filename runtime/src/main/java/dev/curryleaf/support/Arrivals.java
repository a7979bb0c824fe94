package dev.curryleaf.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Tells each {@code invalidateIf} that is under way of the entries that enter the table meanwhile.
 */
final class Arrivals {
  /** What one of them has yet to see. It is bounded, since its test may block for any time. */
  static final class Listing {
    final Queue<MemoEntry> entries = new ConcurrentLinkedQueue<>();
    final AtomicLong room = new AtomicLong();

    /** Whether the table may have entries that are not listed, as it has at first. */
    volatile boolean incomplete = true;

    /** Its reader sets this with a plain store, which cannot overflow the stack. */
    volatile boolean over;

    private void add(MemoEntry entry) {
      if (over) {
        return;
      }
      if (room.getAndDecrement() > 0) {
        entries.add(entry);
      } else {
        incomplete = true;
      }
    }
  }

  private volatile List<Listing> listings = List.of();

  void note(MemoEntry entry) {
    List<Listing> all = listings;
    for (int i = 0; i < all.size(); i++) {
      all.get(i).add(entry);
    }
  }

  synchronized Listing startListing() {
    Listing listing = new Listing();
    List<Listing> all = new ArrayList<>(listings);
    all.add(listing);
    listings = List.copyOf(all);
    return listing;
  }

  synchronized void dropFinishedListings() {
    List<Listing> all = new ArrayList<>(listings);
    all.removeIf(listing -> listing.over);
    listings = List.copyOf(all);
  }
}
