package dev.curryleaf.benchmarks.ratio;

import static java.util.stream.Collectors.joining;

import dev.curryleaf.benchmarks.ratio.Row.Peer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Every row of the performance page, in its order. */
public final class Rows {
  // Here a peer names only a method, which is in the same class as ours.
  private static final Peer MAP = new Peer("ConcurrentHashMap", "concurrentHashMap");
  private static final Peer CAFFEINE = new Peer("Caffeine", "caffeine");
  private static final Peer SAME_THREAD = new Peer("Caffeine, same thread", "caffeineSameThread");

  public static final List<Row> ALL = List.of(
      row("hit-int", "Hit, `int`", "cache.IntHits.curryleaf", MAP, CAFFEINE),
      row("hit-pair", "Hit, `(String, int)`", "cache.PairHits.curryleaf", MAP, CAFFEINE),
      row(
          "hit-instance",
          "Hit, instance method",
          "cache.PairHits.curryleafInstance",
          MAP,
          CAFFEINE),
      row("hit-bounded", "Hit, `maxSize`, a tenth full", "cache.BoundedHits.curryleaf", CAFFEINE),
      row("hit-full", "Hit, `maxSize`, nearly full", "cache.NearlyFullHits.curryleaf", CAFFEINE),
      row(
          "hit-expiry",
          "Hit, expiry",
          "cache.ExpiringHits.curryleaf",
          CAFFEINE,
          new Peer("Guava", "guava")),
      row(
          "hit-record",
          "Hit, equal record, `maxSize`, expiry, `stats`",
          "cache.RecordHits.curryleaf",
          CAFFEINE),
      row("hit-threads", "Hit, two threads", "cache.TwoThreadHits.curryleaf", MAP, CAFFEINE),
      row("hit-million", "Hit, a million keys", "cache.MillionKeyHits.curryleaf", MAP, CAFFEINE),
      row(
          "miss-unbounded",
          "Miss, unbounded",
          "cache.Misses.curryleaf",
          MAP,
          new Peer("Vavr", "vavr")),
      row(
          "miss-bounded",
          "Miss, `maxSize`",
          "cache.BoundedMisses.curryleaf",
          CAFFEINE,
          SAME_THREAD),
      row(
          "mixed",
          "Hits and misses, two threads",
          "cache.MixedCalls.curryleaf",
          CAFFEINE,
          SAME_THREAD),
      row(
          "lazy",
          "New object, lazy property read twice",
          "cache.LazyProperty.curryleaf",
          new Peer("Double-checked field", "doubleChecked")),
      row(
          "distance-map",
          "Recursive edit distance",
          "cache.Recursion.curryleaf",
          new Peer("HashMap, packed key", "hashMapByIndex")),
      row(
          "distance-table",
          "Recursive edit distance",
          "cache.Recursion.curryleaf",
          new Peer("`int[][]` table", "table")),
      row(
          "memoizer-string",
          "`Memoizer` hit, `String`",
          "cache.MemoizerHits.curryleafUnbounded",
          new Peer("Caffeine", "caffeineUnbounded")),
      row(
          "memoizer-bounded",
          "`Memoizer` hit, `String`, `maxSize`",
          "cache.MemoizerHits.curryleafBounded",
          new Peer("Caffeine", "caffeineBounded")),
      row(
          "memoizer-pair",
          "`Memoizer` hit, `(String, Integer)`",
          "cache.MemoizerHits.curryleafPair",
          new Peer("Caffeine", "caffeinePair")),
      row(
          "store-caffeine-bounded",
          "`CaffeineStore` hit, a tenth full",
          "cache.CaffeineStoreHits.curryleafTenthFull",
          new Peer("Caffeine", "caffeineTenthFull")),
      row(
          "store-caffeine-full",
          "`CaffeineStore` hit, nearly full",
          "cache.CaffeineStoreHits.curryleafNearlyFull",
          new Peer("Caffeine", "caffeineNearlyFull")),
      row(
          "store-near",
          "`JCacheStore` hit in the near cache",
          "cache.RedisReads.nearHit",
          new Peer("The same store's hit in Redis", "remoteHit")),
      row(
          "spring-plain",
          "Hit on a Spring bean",
          "cache.BeanHits.curryleaf",
          new Peer("`@Cacheable`", "spring")),
      row(
          "spring-proxy",
          "Hit on a `@Transactional` bean",
          "cache.BeanHits.curryleafTransactional",
          new Peer("`@Cacheable`", "springTransactional")),
      row(
              "compose-constant",
              "Three predicates, in a constant",
              "compose.JoinedPredicates.curryleafConstant",
              new Peer("One plain lambda", "plainConstant"))
          .with("crowded", "true"),
      row(
              "compose-field",
              "Three predicates, in a field",
              "compose.JoinedPredicates.curryleafField",
              new Peer("One plain lambda", "plainField"))
          .with("crowded", "true"),
      row(
              "compose-steps",
              "Three curried steps, in a field",
              "compose.JoinedSteps.curryleafField",
              new Peer("Lambdas joined by the JDK", "joinedField"))
          .with("crowded", "true"),
      row(
              "javac-processor",
              "javac, 1,000 annotated methods",
              "javac.Compilation.curryleaf",
              new Peer("`-proc:none`", "procNone"))
          .with("methods", "1000"),
      row(
          "javac-plugin",
          "javac with the plug-in",
          "javac.PluginCost.warn",
          new Peer("The plug-in off", "off")));

  private Rows() {}

  /** The rows that the words name, or all for no words. {@code hit} names every {@code hit-*}. */
  static List<Row> pick(List<String> words) {
    for (String word : words) {
      if (ALL.stream().noneMatch(row -> names(word, row))) {
        throw new IllegalArgumentException("No row is called " + word + ". The rows are: "
            + ALL.stream().map(Row::name).collect(joining(" ")));
      }
    }
    return ALL.stream()
        .filter(row -> words.isEmpty() || words.stream().anyMatch(word -> names(word, row)))
        .toList();
  }

  private static boolean names(String word, Row row) {
    return row.name().equals(word) || row.name().startsWith(word + "-");
  }

  private static Row row(String name, String title, String ours, Peer... peers) {
    String type = ours.substring(0, ours.lastIndexOf('.') + 1);
    List<Peer> qualified = Arrays.stream(peers)
        .map(peer -> new Peer(peer.label(), type + peer.benchmark()))
        .toList();
    return new Row(name, title, ours, qualified, Map.of());
  }
}
