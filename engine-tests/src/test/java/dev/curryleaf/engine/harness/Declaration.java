package dev.curryleaf.engine.harness;

import static java.util.stream.Collectors.joining;

import dev.curryleaf.memo.MemoStore;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a memoized method of one key is declared. Durations are in nanoseconds.
 *
 * @param attributes those of {@code @Memoized}, by name
 */
public record Declaration(
    Host host,
    Returns returns,
    boolean isSynchronized,
    boolean isInterruptible,
    Map<String, Object> attributes) {
  /** What has the method. */
  public enum Host {
    CLASS,
    STATIC,
    INTERFACE,
    RECORD,
    ENUM,
    /** No annotation: a {@code Memoizer} with the same attributes. */
    MEMOIZER
  }

  /** The method's declared result. */
  public enum Returns {
    OBJECT,
    INT,
    FUTURE,
    STAGE
  }

  /** Starts from an instance method of a class, with no attributes. */
  public static Declaration memoized() {
    return new Declaration(Host.CLASS, Returns.OBJECT, false, false, Map.of());
  }

  public Declaration in(Host newHost) {
    return new Declaration(newHost, returns, isSynchronized, isInterruptible, attributes);
  }

  public Declaration returning(Returns type) {
    return new Declaration(host, type, isSynchronized, isInterruptible, attributes);
  }

  public Declaration synchronizedMethod() {
    return new Declaration(host, returns, true, isInterruptible, attributes);
  }

  /** Makes the method declare {@link InterruptedException}. */
  public Declaration interruptible() {
    return new Declaration(host, returns, isSynchronized, true, attributes);
  }

  public Declaration maxSize(long results) {
    return with("maxSize", results);
  }

  public Declaration expireAfterWrite(long nanos) {
    return with("expireAfterWrite", Duration.ofNanos(nanos));
  }

  public Declaration expireAfterAccess(long nanos) {
    return with("expireAfterAccess", Duration.ofNanos(nanos));
  }

  public Declaration refreshAfterWrite(long nanos) {
    return with("refreshAfterWrite", Duration.ofNanos(nanos));
  }

  /** Asks each {@link Judged} result whether to keep it, and keeps any other. */
  public Declaration keepIf() {
    return with("keepIf", "isKept");
  }

  /** Asks each {@link Judged} result for its lifetime, and gives any other a year. */
  public Declaration lifetime() {
    return with("lifetime", "lifetimeOf");
  }

  public Declaration skipNulls() {
    return with("cacheNulls", false);
  }

  public Declaration stats() {
    return with("stats", true);
  }

  public Declaration store(Class<? extends MemoStore> type) {
    return with("store", type);
  }

  public boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** Gives a method so declared, with a new and empty cache. */
  public CachedMethod create() {
    return new CachedMethod(this);
  }

  /** Gives the annotation as it is written in source. */
  String annotation() {
    return attributes.entrySet().stream()
        .map(attribute -> attribute.getKey() + " = " + literal(attribute.getValue()))
        .collect(joining(", ", "@Memoized(", ")"));
  }

  @Override
  public String toString() {
    return annotation()
        + (isSynchronized ? " synchronized " : " ")
        + returns
        + (isInterruptible ? " interruptible" : "")
        + " in "
        + host;
  }

  private Declaration with(String name, Object value) {
    Map<String, Object> more = new TreeMap<>(attributes);
    more.put(name, value);
    return new Declaration(host, returns, isSynchronized, isInterruptible, more);
  }

  private static String literal(Object value) {
    if (value instanceof Class<?> type) {
      return type.getCanonicalName() + ".class";
    }
    if (value instanceof Long) {
      return value + "L";
    }
    return value instanceof Boolean ? value.toString() : "\"" + value + "\"";
  }
}
