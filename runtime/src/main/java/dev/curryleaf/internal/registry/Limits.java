package dev.curryleaf.internal.registry;

/**
 * What settings can change about a cache. Durations are in nanoseconds.
 *
 * @param enabled false if every call runs the method
 * @param maxSize a count, or {@link #UNSET}
 * @param expireAfterWrite a duration, or {@link #UNSET}
 * @param expireAfterAccess a duration, or {@link #UNSET}
 * @param refreshAfterWrite a duration, or {@link #UNSET}
 */
public record Limits(
    boolean enabled,
    long maxSize,
    long expireAfterWrite,
    long expireAfterAccess,
    long refreshAfterWrite) {
  /** The value of a limit that is not set. */
  public static final long UNSET = -1;

  /** Keeps everything for ever. */
  public static final Limits NONE = new Limits(true, UNSET, UNSET, UNSET, UNSET);

  /** Keeps nothing. */
  public static final Limits OFF = new Limits(false, UNSET, UNSET, UNSET, UNSET);

  /** Returns these limits with that one changed. */
  public Limits withMaxSize(long count) {
    return new Limits(enabled, count, expireAfterWrite, expireAfterAccess, refreshAfterWrite);
  }

  /** Returns these limits with that one changed. */
  public Limits withExpireAfterWrite(long nanos) {
    return new Limits(enabled, maxSize, nanos, expireAfterAccess, refreshAfterWrite);
  }

  /** Returns these limits with that one changed. */
  public Limits withExpireAfterAccess(long nanos) {
    return new Limits(enabled, maxSize, expireAfterWrite, nanos, refreshAfterWrite);
  }

  /** Returns these limits with that one changed. */
  public Limits withRefreshAfterWrite(long nanos) {
    return new Limits(enabled, maxSize, expireAfterWrite, expireAfterAccess, nanos);
  }

  /** Whether a result would expire before it could be refreshed. */
  public boolean refreshesTooLate() {
    return expireAfterWrite != UNSET && refreshAfterWrite >= expireAfterWrite;
  }
}
