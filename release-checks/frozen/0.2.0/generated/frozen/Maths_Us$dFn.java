package frozen;

import dev.curryleaf.support.Generated;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The forms that Curryleaf generates for {@link Maths.Us$d}.
 * To change them, edit that class.
 */
@Generated(from = "frozen.Maths.Us$d")
final class Maths_Us$dFn {
  private static final MemoCache DOLLARS_CACHE = MemoSpec.of("frozen.Maths$Us$d", "dollars",
          "frozen.Maths$Us$d").named("frozen.Maths.Us$d.dollars").build();

  private Maths_Us$dFn() {
  }

  /**
   * {@link Maths.Us$d#dollars()},
   * through {@link #dollarsCache()}.
   */
  static int dollars(Maths.Us$d us$d) {
    int hash = DollarsEntry.hash(us$d);
    DollarsEntry hit = DollarsEntry.find(hash, us$d);
    DollarsEntry entry = hit != null ? hit : new DollarsEntry(hash, us$d);
    if (hit == null && DOLLARS_CACHE.claim(entry)) {
      try {
        DOLLARS_CACHE.complete(entry.with(us$d.dollars()));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        DOLLARS_CACHE.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * The cache of {@code dollars}.
   *
   * @return a handle to inspect, fill or clear it
   */
  static DollarsCache dollarsCache() {
    return new DollarsCache();
  }

  /** A handle on the cache of {@code dollars}. */
  @Generated
  static final class DollarsCache extends MemoHandle {
    private DollarsCache() {
      super(DOLLARS_CACHE);
    }

    /** Forgets one result of {@code dollars()}. */
    void invalidate(Maths.Us$d us$d) {
      DOLLARS_CACHE.invalidate(new DollarsEntry(us$d));
    }

    /**
     * Reads a result of {@code dollars()} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    Optional<Integer> peek(Maths.Us$d us$d) {
      return DOLLARS_CACHE.kept(new DollarsEntry(us$d));
    }

    /**
     * Keeps a result of {@code dollars()}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    void put(Maths.Us$d us$d, int result) {
      DOLLARS_CACHE.put(new DollarsEntry(us$d), result);
    }

    /**
     * Forgets the results of {@code dollars()} whose keys pass a test.
     *
     * @param keys picks the keys to forget
     */
    void invalidateIf(Predicate<? super Maths.Us$d> keys) {
      DOLLARS_CACHE.invalidateIf((DollarsEntry entry) -> keys.test((Maths.Us$d) entry.us$d));
    }
  }

  /** A key of {@code dollars()} and its result. */
  @Generated
  private static final class DollarsEntry extends MemoEntry {
    final Object us$d;

    int value;

    DollarsEntry(Object us$d) {
      this(hash(us$d), us$d);
    }

    DollarsEntry(int hash, Object us$d) {
      super(hash);
      this.us$d = us$d;
    }

    /** The entry that holds the key's result, or null on a miss. */
    @SuppressWarnings("NullAway")
    static DollarsEntry find(int hash, Object us$d) {
      // Most keys are in the first slot tried, which takes no loop.
      if (DOLLARS_CACHE.peek(hash) instanceof DollarsEntry hit
          && hit.matches(us$d)
          && DOLLARS_CACHE.isHit(hit)) {
        return hit;
      }
      // The rest were displaced, or share their hash with other keys.
      if (DOLLARS_CACHE.find(hash).narrow(us$d) instanceof DollarsEntry hit
          && hit.matches(us$d)
          && DOLLARS_CACHE.isHit(hit)) {
        return hit;
      }
      return null;
    }

    boolean matches(Object us$d) {
      return MemoKeys.same(us$d, this.us$d);
    }

    static int hash(Object us$d) {
      return MemoKeys.hash(us$d);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {us$d};
    }

    DollarsEntry with(int value) {
      this.value = value;
      return this;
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
