package dev.curryleaf.benchmarks.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One piece of work, and who does it.
 *
 * @param pattern the names of its benchmarks, with {@code *} for an entrant's method
 * @param entrants Curryleaf, then its peers
 */
record Row(String title, String unit, String pattern, List<Entrant> entrants) {
  /** One way to do the work. */
  record Entrant(String method, String name) {}

  static final Entrant CURRYLEAF = new Entrant("curryleaf", "Curryleaf");
  static final Entrant MAP = new Entrant("concurrentHashMap", "ConcurrentHashMap");
  static final Entrant CAFFEINE = new Entrant("caffeine", "Caffeine");
  static final Entrant GUAVA = new Entrant("guava", "Guava");
  static final Entrant VAVR = new Entrant("vavr", "Vavr");
  static final Entrant SPRING = new Entrant("spring", "Spring");
  static final Entrant CAFFEINE_INLINE = new Entrant("caffeineSameThread", "Caffeine, same thread");
  static final Entrant HASH_MAP = new Entrant("hashMap", "HashMap");
  static final Entrant PACKED_MAP = new Entrant("hashMapByIndex", "HashMap, packed key");
  static final Entrant PLAIN = new Entrant("plain", "One plain lambda");
  static final Entrant JOINED = new Entrant("joined", "Joined lambdas");
  static final Entrant PROC_NONE = new Entrant("procNone", "`-proc:none`");

  private static final Entrant[] ALL_CACHES = {MAP, CAFFEINE, GUAVA, VAVR, SPRING};
  private static final Entrant[] EVICTING = {CAFFEINE, GUAVA, SPRING};

  static final Row INT = of("Hit, `int`", "ns", "IntHits.*", ALL_CACHES);
  static final Row PAIR = of("Hit, `(String, int)`", "ns", "PairHits.*", ALL_CACHES);
  static final Row INSTANCE = new Row(
      "Hit, instance method",
      "ns",
      "PairHits.*",
      List.of(new Entrant("curryleafInstance", "Curryleaf"), MAP, CAFFEINE, GUAVA, VAVR, SPRING));
  static final Row BOUNDED = of("Hit, `maxSize`, a tenth full", "ns", "BoundedHits.*", EVICTING);
  static final Row NEARLY_FULL =
      of("Hit, `maxSize`, nearly full", "ns", "NearlyFullHits.*", EVICTING);
  static final Row EXPIRING = of("Hit, expiry", "ns", "ExpiringHits.*", EVICTING);
  static final Row TWO_THREADS = of("Hit, two threads", "ns", "TwoThreadHits.*", ALL_CACHES);
  static final Row MILLION = of("Hit, a million keys", "ns", "MillionKeyHits.*", ALL_CACHES);
  static final Row MISSES = of("Miss, unbounded", "ns", "Misses.*", ALL_CACHES);
  static final Row BOUNDED_MISSES =
      of("Miss, bounded", "ns", "BoundedMisses.*", CAFFEINE, CAFFEINE_INLINE, GUAVA, SPRING);
  static final Row RECURSION =
      of("Edit distance", "ms", "Recursion.*", HASH_MAP, PACKED_MAP, MAP, CAFFEINE, GUAVA, VAVR);
  static final Row JAVAC = of("1,000 methods", "s", "Compilation.*", PROC_NONE);
  static final Row LARGE_JAVAC = of("10,000 methods", "s", "LargeCompilation.*", PROC_NONE);

  static final List<Row> PREDICATES = held("Predicates", "JoinedPredicates", PLAIN, JOINED);
  static final List<Row> JOINED_STEPS = held("Joined steps", "JoinedSteps", PLAIN, JOINED, VAVR);
  static final List<Row> APPLIED_STEPS = held("Applied steps", "AppliedSteps", PLAIN, JOINED, VAVR);

  private static Row of(String title, String unit, String pattern, Entrant... peers) {
    List<Entrant> entrants = new ArrayList<>(List.of(CURRYLEAF));
    entrants.addAll(List.of(peers));
    return new Row(title, unit, pattern, List.copyOf(entrants));
  }

  private static List<Row> held(String title, String type, Entrant... peers) {
    return List.of(
        of(title + ", constant", "ns", type + ".*Constant", peers),
        of(title + ", constant, crowded", "ns", type + ".*Constant crowded", peers),
        of(title + ", field", "ns", type + ".*Field", peers),
        of(title + ", field, crowded", "ns", type + ".*Field crowded", peers));
  }

  Run.Score score(Run run, Entrant entrant) {
    return run.score(pattern.replace("*", entrant.method()));
  }

  Run.Score ours(Run run) {
    return score(run, entrants.get(0));
  }

  Entrant fastestPeer(Run run) {
    return entrants.stream()
        .skip(1)
        .min(Comparator.comparingDouble(peer -> score(run, peer).time().value()))
        .orElseThrow();
  }
}
