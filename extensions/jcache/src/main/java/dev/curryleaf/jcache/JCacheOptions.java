package dev.curryleaf.jcache;

import java.io.ObjectInputFilter;
import java.time.Duration;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link JCacheStore} treats one method's results. Options are immutable: each method returns
 * a changed copy.
 *
 * <pre>{@code
 * protected JCacheOptions optionsFor(MemoMethod method) {
 *   return JCacheOptions.defaults().version("2").nearCache(10_000, Duration.ofMinutes(1));
 * }
 * }</pre>
 */
public final class JCacheOptions {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(1);
  private static final Duration DEFAULT_CONNECT_TIMEOUT = Duration.ofSeconds(5);
  private static final Duration GRACE = Duration.ofMillis(50);

  /** As good as for ever, and short enough for sums of nanoseconds. */
  private static final Duration LONGEST = Duration.ofDays(10_000);

  private static final JCacheOptions DEFAULTS = new JCacheOptions("", null, null, null, null, null);

  record Near(long maxSize, Duration lifetime) {}

  record Dedicated(@Nullable LongSupplier counter) {}

  /** Empty if the user has set none. */
  final String version;

  final @Nullable Near near;
  final @Nullable Dedicated dedicated;
  final @Nullable ObjectInputFilter classFilter;
  private final @Nullable Duration timeout;
  private final @Nullable Duration connectTimeout;

  private JCacheOptions(
      String version,
      @Nullable Duration timeout,
      @Nullable Duration connectTimeout,
      @Nullable Near near,
      @Nullable Dedicated dedicated,
      @Nullable ObjectInputFilter classFilter) {
    this.version = version;
    this.timeout = timeout;
    this.connectTimeout = connectTimeout;
    this.near = near;
    this.dedicated = dedicated;
    this.classFilter = classFilter;
  }

  /**
   * Starts from no version, no near cache, a cache that others may share, and time-outs of one
   * second for a request and five for connecting.
   *
   * @return the default options
   */
  public static JCacheOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Names the meaning of the results. Those stored under another version, or under none, are
   * computed again. Change it when results change and their classes do not, as when an amount goes
   * from euros to cents. Invalidations reach every version.
   *
   * @param version any text but the empty one
   * @return the changed options
   */
  public JCacheOptions version(String version) {
    if (version.isEmpty()) {
      throw new IllegalArgumentException("version is empty; name one, or leave the option out");
    }
    return new JCacheOptions(version, timeout, connectTimeout, near, dedicated, classFilter);
  }

  /**
   * Limits how long a caller waits for one request to the cache. A call whose read is late runs the
   * method and does not wait again. The limit covers connecting too, unless you set
   * {@link #connectTimeout}.
   *
   * @param limit more than zero
   * @return the changed options
   */
  public JCacheOptions timeout(Duration limit) {
    return new JCacheOptions(
        version, positive(limit, "timeout"), connectTimeout, near, dedicated, classFilter);
  }

  /**
   * Limits how long a caller waits for {@link JCacheStore#connect} and the provider's first answer,
   * which take longer while a client starts. Connecting goes on in the background after that.
   *
   * @param limit more than zero
   * @return the changed options
   */
  public JCacheOptions connectTimeout(Duration limit) {
    return new JCacheOptions(
        version, timeout, positive(limit, "connectTimeout"), near, dedicated, classFilter);
  }

  /**
   * Keeps results that were read from the cache in this JVM too. Other JVMs' changes reach them
   * through JCache's listeners, a moment later. Callers share the kept object, so they must not
   * change it.
   *
   * @param maxSize the most results to keep for the method, over all its instances; at least 1
   * @param lifetime how long each is kept, and so how long it can be stale if an event is lost
   * @return the changed options
   */
  public JCacheOptions nearCache(long maxSize, Duration lifetime) {
    if (maxSize < 1) {
      throw new IllegalArgumentException("a near cache's maxSize must be at least 1: " + maxSize);
    }
    Near settings = new Near(maxSize, positive(lifetime, "a near cache's lifetime"));
    return new JCacheOptions(version, timeout, connectTimeout, settings, dedicated, classFilter);
  }

  /**
   * Says that the cache holds nothing but this method's results. {@code clear()} is then the
   * provider's own, which is quick, and also removes the results of the method's other overloads
   * and instances if they are in that cache.
   *
   * @return the changed options
   */
  public JCacheOptions dedicatedCache() {
    return new JCacheOptions(
        version, timeout, connectTimeout, near, new Dedicated(null), classFilter);
  }

  /**
   * Does what {@link #dedicatedCache()} does, and makes {@code size()} quick too. JCache itself can
   * only count by reading every entry.
   *
   * @param counter asks the provider, through its own API, how many entries the cache has
   * @return the changed options
   */
  public JCacheOptions dedicatedCache(LongSupplier counter) {
    Dedicated counted = new Dedicated(Objects.requireNonNull(counter, "counter"));
    return new JCacheOptions(version, timeout, connectTimeout, near, counted, classFilter);
  }

  /**
   * Restricts the classes that are deserialized from the cache, on top of {@code jdk.serialFilter}.
   * A result that the filter rejects is logged and not kept.
   *
   * @param filter such as {@code ObjectInputFilter.Config.createFilter("app.*;java.base/*;!*")}
   * @return the changed options
   */
  public JCacheOptions classFilter(ObjectInputFilter filter) {
    Objects.requireNonNull(filter, "filter");
    return new JCacheOptions(version, timeout, connectTimeout, near, dedicated, filter);
  }

  long timeoutNanos() {
    return Objects.requireNonNullElse(timeout, DEFAULT_TIMEOUT).toNanos();
  }

  long connectTimeoutNanos() {
    Duration unlessSet = Objects.requireNonNullElse(timeout, DEFAULT_CONNECT_TIMEOUT);
    return Objects.requireNonNullElse(connectTimeout, unlessSet).toNanos();
  }

  /** A failure that takes this long counts as being late. */
  long slowFailureNanos() {
    return timeoutNanos() / 4;
  }

  /** How long the caller that sends a probe waits for it, in case the outage is long over. */
  long graceNanos() {
    return Math.min(timeoutNanos(), GRACE.toNanos());
  }

  private static Duration positive(Duration duration, String name) {
    if (duration.isNegative() || duration.isZero()) {
      throw new IllegalArgumentException(name + " must be more than zero: " + duration);
    }
    return duration.compareTo(LONGEST) > 0 ? LONGEST : duration;
  }
}
