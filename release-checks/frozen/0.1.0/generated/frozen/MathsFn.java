package frozen;

import dev.curryleaf.function.Fn1;
import dev.curryleaf.function.IntPred;
import dev.curryleaf.support.Descriptions;
import dev.curryleaf.support.Generated;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * The forms that Curryleaf generates for {@link Maths}.
 * To change them, edit that class.
 */
@Generated
final class MathsFn {
  /** The results of {@code fib(int)}. */
  private static final MemoCache FIB_CACHE = MemoSpec.of("frozen.Maths", "fib", "int").stats()
          .host(MethodHandles.lookup(), Maths.class).build();

  /** The results of {@code ticket(long, double, String, List, Object, int[])}. */
  private static final MemoCache TICKET_CACHE = MemoSpec.of("frozen.Maths", "ticket", "long",
          "double", "java.lang.String", "java.util.List", "int[]")
          .host(MethodHandles.lookup(), Maths.class).build();

  /** The results of {@code banner()}. */
  private static final MemoCache BANNER_CACHE = MemoSpec.of("frozen.Maths", "banner")
          .host(MethodHandles.lookup(), Maths.class).build();

  /** The results of {@code load(String)}. */
  private static final MemoCache LOAD_CACHE = MemoSpec.of("frozen.Maths", "load",
          "java.lang.String").host(MethodHandles.lookup(), Maths.class).build();

  /** The results of {@code loop(int)}. */
  private static final MemoCache LOOP_CACHE = MemoSpec.of("frozen.Maths", "loop", "int")
          .host(MethodHandles.lookup(), Maths.class).build();

  /** Not to be instantiated. */
  private MathsFn() {
  }

  /**
   * {@link Maths#isAmong(int, int[])},
   * with <var>choices</var> bound.
   *
   * @param choices used in every call
   * @return a predicate that tests <var>number</var>
   */
  static IntPred isAmong(int... choices) {
    @SuppressWarnings("ArrayRecordComponent")
    record IsAmong(int[] choices) implements IntPred {
      @Override
      public boolean test(int number) {
        return Maths.isAmong(number, choices);
      }

      @Override
      public String toString() {
        return Descriptions.call("isAmong", Descriptions.spread(choices));
      }
    }
    return new IsAmong(choices);
  }

  /**
   * The negation of {@link Maths#isAmong(int, int[])},
   * with <var>choices</var> bound.
   *
   * @param choices used in every call
   * @return a predicate that tests <var>number</var>
   */
  static IntPred isNotAmong(int... choices) {
    @SuppressWarnings("ArrayRecordComponent")
    record IsNotAmong(int[] choices) implements IntPred {
      @Override
      public boolean test(int number) {
        return !Maths.isAmong(number, choices);
      }

      @Override
      public String toString() {
        return Descriptions.call("isNotAmong", Descriptions.spread(choices));
      }
    }
    return new IsNotAmong(choices);
  }

  /**
   * The negation of {@link Maths#isAmong(int, int[])}.
   *
   * @param number passed on
   * @param choices passed on
   * @return the opposite answer
   */
  static boolean isNotAmong(int number, int[] choices) {
    return !Maths.isAmong(number, choices);
  }

  /**
   * {@link Maths#join(String, String)},
   * with nothing bound.
   *
   * @return a function that takes <var>left</var>, then <var>right</var>
   */
  static Fn1<String, Fn1<String, String>> join() {
    return left -> right -> Maths.join(left, right);
  }

  /**
   * {@link Maths#join(String, String)},
   * with <var>left</var> bound.
   *
   * @param left used in every call
   * @return a function that takes <var>right</var>
   */
  static Fn1<String, String> join(String left) {
    return right -> Maths.join(left, right);
  }

  /**
   * {@link Maths#join(String, String)},
   * its <var>left</var> and <var>right</var> exchanged.
   *
   * @param right passed on
   * @param left passed on
   * @return the original's result
   */
  static String joinFlipped(String right, String left) {
    return Maths.join(left, right);
  }

  /**
   * {@link Maths#join(String, String)},
   * its <var>left</var> and <var>right</var> exchanged,
   * with nothing bound.
   *
   * @return a function that takes <var>right</var>, then <var>left</var>
   */
  static Fn1<String, Fn1<String, String>> joinFlipped() {
    return right -> left -> Maths.join(left, right);
  }

  /**
   * {@link Maths#join(String, String)},
   * its <var>left</var> and <var>right</var> exchanged,
   * with <var>right</var> bound.
   *
   * @param right used in every call
   * @return a function that takes <var>left</var>
   */
  static Fn1<String, String> joinFlipped(String right) {
    return left -> Maths.join(left, right);
  }

  /**
   * {@link Maths#fib(int)},
   * through {@link #fibCache()}.
   *
   * @param n passed on
   * @return the original's result
   */
  static long fib(int n) {
    int hash = FibEntry.hash(n);
    if (FIB_CACHE.peek(hash) instanceof FibEntry hit
        && hit.matches(n)
        && FIB_CACHE.isCountedHit(hit)) {
      return hit.value;
    }
    if (FIB_CACHE.find(hash).narrow(n) instanceof FibEntry hit
        && hit.matches(n)
        && FIB_CACHE.isCountedHit(hit)) {
      return hit.value;
    }
    FIB_CACHE.initializeHost();
    FibEntry entry = new FibEntry(hash, n);
    if (FIB_CACHE.claim(entry)) {
      try {
        entry.value = Maths.fib(n);
        FIB_CACHE.complete(entry);
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        FIB_CACHE.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * {@link Maths#ticket(long, double, String, List, Object, int[])},
   * through {@link #ticketCache()}.
   *
   * @param id passed on
   * @param weight passed on
   * @param name passed on
   * @param tags passed on
   * @param trace passed on
   * @param sizes passed on
   * @return the original's result
   */
  static int ticket(long id, double weight, String name, List<String> tags, Object trace,
      int... sizes) {
    int hash = TicketEntry.hash(id, weight, name, tags, sizes);
    if (TICKET_CACHE.peek(hash) instanceof TicketEntry hit
        && hit.matches(id, weight, name, tags, sizes)
        && TICKET_CACHE.isHit(hit)) {
      return hit.value;
    }
    if (TICKET_CACHE.find(hash).narrow(id).narrow(weight).narrow(name).narrow(tags).narrow(sizes)
            instanceof TicketEntry hit
        && hit.matches(id, weight, name, tags, sizes)
        && TICKET_CACHE.isHit(hit)) {
      return hit.value;
    }
    TICKET_CACHE.initializeHost();
    TicketEntry entry = new TicketEntry(hash, id, weight, name, tags, sizes);
    if (TICKET_CACHE.claim(entry)) {
      try {
        entry.value = Maths.ticket(id, weight, name, tags, trace, sizes);
        TICKET_CACHE.complete(entry);
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        TICKET_CACHE.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * {@link Maths#banner()},
   * through {@link #bannerCache()}.
   *
   * @return the original's result
   */
  static String banner() {
    if (BANNER_CACHE.find() instanceof BannerEntry hit
        && BANNER_CACHE.isHit(hit)) {
      return hit.result();
    }
    BANNER_CACHE.initializeHost();
    BannerEntry entry = new BannerEntry();
    Object monitor = Maths.class;
    synchronized (monitor) {
      if (BANNER_CACHE.claim(entry, monitor)) {
        try {
          BANNER_CACHE.complete(entry, Maths.banner());
        } catch (Throwable failure) {
          entry.outcome = failure; // Frees the key even if no stack is left for a call.
          BANNER_CACHE.fail(entry);
          throw failure;
        }
      }
    }
    return entry.result();
  }

  /**
   * {@link Maths#load(String)},
   * through {@link #loadCache()}.
   *
   * @param name passed on
   * @return the original's result
   * @throws IOException if the original does
   * @throws InterruptedException if the original does
   */
  static String load(String name) throws IOException, InterruptedException {
    int hash = LoadEntry.hash(name);
    if (LOAD_CACHE.peek(hash) instanceof LoadEntry hit
        && hit.matches(name)
        && LOAD_CACHE.isHit(hit)) {
      return hit.result();
    }
    if (LOAD_CACHE.find(hash).narrow(name) instanceof LoadEntry hit
        && hit.matches(name)
        && LOAD_CACHE.isHit(hit)) {
      return hit.result();
    }
    LOAD_CACHE.initializeHost();
    LoadEntry entry = new LoadEntry(hash, name);
    if (LOAD_CACHE.claimInterruptibly(entry)) {
      try {
        LOAD_CACHE.complete(entry, Maths.load(name));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        LOAD_CACHE.fail(entry);
        throw failure;
      }
    }
    return entry.result();
  }

  /**
   * {@link Maths#loop(int)},
   * through {@link #loopCache()}.
   *
   * @param n passed on
   * @return the original's result
   */
  static int loop(int n) {
    int hash = LoopEntry.hash(n);
    if (LOOP_CACHE.peek(hash) instanceof LoopEntry hit
        && hit.matches(n)
        && LOOP_CACHE.isHit(hit)) {
      return hit.value;
    }
    if (LOOP_CACHE.find(hash).narrow(n) instanceof LoopEntry hit
        && hit.matches(n)
        && LOOP_CACHE.isHit(hit)) {
      return hit.value;
    }
    LOOP_CACHE.initializeHost();
    LoopEntry entry = new LoopEntry(hash, n);
    if (LOOP_CACHE.claim(entry)) {
      try {
        entry.value = Maths.loop(n);
        LOOP_CACHE.complete(entry);
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        LOOP_CACHE.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * The cache of {@code fib}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  static FibCache fibCache() {
    return new FibCache(FIB_CACHE);
  }

  /**
   * The cache of {@code ticket}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  static TicketCache ticketCache() {
    return new TicketCache(TICKET_CACHE);
  }

  /**
   * The cache of {@code banner}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  static BannerCache bannerCache() {
    return new BannerCache(BANNER_CACHE);
  }

  /**
   * The cache of {@code load}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  static LoadCache loadCache() {
    return new LoadCache(LOAD_CACHE);
  }

  /**
   * The cache of {@code loop}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  static LoopCache loopCache() {
    return new LoopCache(LOOP_CACHE);
  }

  /** A handle on the cache of {@code fib}. */
  static final class FibCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private FibCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code fib(int)}.
     *
     * @param n part of its key
     */
    void invalidate(int n) {
      cache(0).invalidate(new FibEntry(FibEntry.hash(n), n));
    }
  }

  /** A handle on the cache of {@code ticket}. */
  static final class TicketCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private TicketCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code ticket(long, double, String, List, Object, int[])}.
     *
     * @param id part of its key
     * @param weight part of its key
     * @param name part of its key
     * @param tags part of its key
     * @param sizes part of its key
     */
    void invalidate(long id, double weight, String name, List<String> tags, int... sizes) {
      cache(0).invalidate(new TicketEntry(TicketEntry.hash(id, weight, name, tags, sizes), id,
          weight, name, tags, sizes));
    }
  }

  /** A handle on the cache of {@code banner}. */
  static final class BannerCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private BannerCache(MemoCache... caches) {
      super(caches);
    }

    /** Forgets one result of {@code banner()}. */
    void invalidate() {
      cache(0).invalidate(new BannerEntry());
    }
  }

  /** A handle on the cache of {@code load}. */
  static final class LoadCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private LoadCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code load(String)}.
     *
     * @param name part of its key
     */
    void invalidate(String name) {
      cache(0).invalidate(new LoadEntry(LoadEntry.hash(name), name));
    }
  }

  /** A handle on the cache of {@code loop}. */
  static final class LoopCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private LoopCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code loop(int)}.
     *
     * @param n part of its key
     */
    void invalidate(int n) {
      cache(0).invalidate(new LoopEntry(LoopEntry.hash(n), n));
    }
  }

  /** A key of {@code fib(int)} and its result. */
  private static final class FibEntry extends MemoEntry {
    /** Part of the key. */
    final int n;

    /** The result. */
    long value;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param n part of the key
     */
    FibEntry(int hash, int n) {
      super(hash);
      this.n = n;
    }

    /**
     * Hashes a key.
     *
     * @param n part of the key
     * @return its hash
     */
    static int hash(int n) {
      return MemoKeys.hash(n);
    }

    /**
     * Compares a key.
     *
     * @param n part of the key
     * @return whether it is this entry's
     */
    boolean matches(int n) {
      return n == this.n;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {n};
    }

    @Override
    protected Object box() {
      return value;
    }

    @Override
    protected void unbox(Object boxed) {
      value = (Long) boxed;
    }
  }

  /** A key of {@code ticket(long, double, String, List, Object, int[])} and its result. */
  private static final class TicketEntry extends MemoEntry {
    /** Part of the key. */
    final long id;

    /** Part of the key. */
    final double weight;

    /** Part of the key. */
    final String name;

    /** Part of the key. */
    final Object tags;

    /** Part of the key. */
    final Object sizes;

    /** The result. */
    int value;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param id part of the key
     * @param weight part of the key
     * @param name part of the key
     * @param tags part of the key
     * @param sizes part of the key
     */
    TicketEntry(int hash, long id, double weight, String name, Object tags, Object sizes) {
      super(hash);
      this.id = id;
      this.weight = weight;
      this.name = name;
      this.tags = tags;
      this.sizes = MemoKeys.copy(sizes);
    }

    /**
     * Hashes a key.
     *
     * @param id part of the key
     * @param weight part of the key
     * @param name part of the key
     * @param tags part of the key
     * @param sizes part of the key
     * @return its hash
     */
    static int hash(long id, double weight, String name, Object tags, Object sizes) {
      int hash = MemoKeys.hash(id);
      hash = MemoKeys.combine(hash, MemoKeys.hash(weight));
      hash = MemoKeys.combine(hash, MemoKeys.hash(name));
      hash = MemoKeys.combine(hash, MemoKeys.hash(tags));
      return MemoKeys.combine(hash, MemoKeys.hash(sizes));
    }

    /**
     * Compares a key.
     *
     * @param id part of the key
     * @param weight part of the key
     * @param name part of the key
     * @param tags part of the key
     * @param sizes part of the key
     * @return whether it is this entry's
     */
    boolean matches(long id, double weight, String name, Object tags, Object sizes) {
      return id == this.id && MemoKeys.same(weight, this.weight) && MemoKeys.same(name, this.name)
          && MemoKeys.same(tags, this.tags) && MemoKeys.same(sizes, this.sizes);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {id, weight, name, tags, sizes};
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

  /** A key of {@code banner()} and its result. */
  private static final class BannerEntry extends MemoEntry {
    /** Holds a key. */
    BannerEntry() {
      super(0);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {};
    }
  }

  /** A key of {@code load(String)} and its result. */
  private static final class LoadEntry extends MemoEntry {
    /** Part of the key. */
    final String name;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param name part of the key
     */
    LoadEntry(int hash, String name) {
      super(hash);
      this.name = name;
    }

    /**
     * Hashes a key.
     *
     * @param name part of the key
     * @return its hash
     */
    static int hash(String name) {
      return MemoKeys.hash(name);
    }

    /**
     * Compares a key.
     *
     * @param name part of the key
     * @return whether it is this entry's
     */
    boolean matches(String name) {
      return MemoKeys.same(name, this.name);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {name};
    }
  }

  /** A key of {@code loop(int)} and its result. */
  private static final class LoopEntry extends MemoEntry {
    /** Part of the key. */
    final int n;

    /** The result. */
    int value;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param n part of the key
     */
    LoopEntry(int hash, int n) {
      super(hash);
      this.n = n;
    }

    /**
     * Hashes a key.
     *
     * @param n part of the key
     * @return its hash
     */
    static int hash(int n) {
      return MemoKeys.hash(n);
    }

    /**
     * Compares a key.
     *
     * @param n part of the key
     * @return whether it is this entry's
     */
    boolean matches(int n) {
      return n == this.n;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {n};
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
