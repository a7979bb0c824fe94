package dev.curryleaf.support;

/**
 * A memoized method of a long, a double and a string, which answers with the count of its calls.
 */
final class Triple extends MemoHandle {
  int calls;

  Triple() {
    super(
        MemoSpec.of("app.Things", "load", "long", "double", "java.lang.String").build());
  }

  /** Returns a long whose hash is 0, a different one for each number. */
  static long collidingLong(int n) {
    return ((long) n << 32) | (-MemoKeys.combine(n, 0) & 0xFFFFFFFFL);
  }

  /** Returns one of 2^18 strings that have one hash code. */
  static String collidingString(int n) {
    StringBuilder text = new StringBuilder();
    for (int bit = 17; bit >= 0; bit--) {
      text.append(((n >> bit) & 1) == 0 ? "Aa" : "BB");
    }
    return text.toString();
  }

  int get(long a, double b, String c) {
    MemoCache cache = cache(0);
    int hash = Entry.hash(a, b, c);
    if (cache.find(hash).narrow(a).narrow(b).narrow(c) instanceof Entry hit
        && a == hit.a
        && MemoKeys.same(b, hit.b)
        && MemoKeys.same(c, hit.c)
        && cache.isHit(hit)) {
      return hit.value;
    }
    Entry entry = new Entry(hash, a, b, c);
    if (cache.claim(entry)) {
      entry.value = ++calls;
      cache.complete(entry);
    }
    return entry.value;
  }

  void invalidate(long a, double b, String c) {
    cache(0).invalidate(new Entry(Entry.hash(a, b, c), a, b, c));
  }

  private static final class Entry extends MemoEntry {
    final long a;
    final double b;
    final String c;
    int value;

    Entry(int hash, long a, double b, String c) {
      super(hash);
      this.a = a;
      this.b = b;
      this.c = c;
    }

    static int hash(long a, double b, String c) {
      return MemoKeys.combine(
          MemoKeys.combine(MemoKeys.hash(a), MemoKeys.hash(b)), MemoKeys.hash(c));
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {a, b, c};
    }

    @Override
    protected Object box() {
      return value;
    }

    @Override
    protected void unbox(Object boxed) {
      value = (Integer) boxed;
    }
  }
}
