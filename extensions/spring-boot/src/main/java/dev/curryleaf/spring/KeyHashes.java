package dev.curryleaf.spring;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;

/** The keys that some changes may have touched. It errs towards more keys, to stay small. */
final class KeyHashes {
  private static final int MOST = 10_000;

  private final Set<Integer> hashes = new HashSet<>();
  private boolean all;

  /** Adds one key's hash; without one, any key may have been touched. */
  synchronized void add(OptionalInt hash) {
    if (all || hash.isEmpty() || hashes.size() == MOST) {
      all = true;
      hashes.clear();
    } else {
      hashes.add(hash.getAsInt());
    }
  }

  synchronized boolean mayContain(int hash) {
    return all || hashes.contains(hash);
  }
}
