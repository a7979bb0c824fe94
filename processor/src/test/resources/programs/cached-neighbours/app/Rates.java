package app;

import dev.curryleaf.Memoized;

class Rates<K, FindCache> {
  static class FeeCache {}

  // Each of these is spelt like something that the caching subclass names.
  int MemoSpec, MemoKeys, TimeUnit, RateEntry, rateMemo, Objects, Invalidations;

  Rates(RateCache disk) {}

  @Memoized(expireAfterWrite = "1m") double rate(String currency) { return 1; }
  @Memoized FeeCache fee(K key, int... cache) { return new FeeCache(); }
  @Memoized int find(FindCache hit, int entry, int hash) { return 1; }
  @Memoized int memo() { return 1; }
  @Memoized int url() { return 1; }
  @Memoized int URL() { return 2; }
}
