package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What deployments of the shop that share a cache must answer, on any provider. */
final class RollOuts {
  private static final Map<String, String> THINGS = Map.of(
      "null", "null", "number", "7", "list", "[a]", "tea", "tea", "curryleaf:2:", "curryleaf:2:");

  private RollOuts() {}

  static List<String> results(Application shop) {
    return Stream.of("state", "customers", "box", "child", "ids", "brands")
        .map(shop::ask)
        .toList();
  }

  static List<String> ofV1(String outcome) {
    return Stream.of("PAID", "[Kim <kim@example.com>]", "Box[sizes=[L]]", "5 g", "7", "Acme")
        .map(result -> outcome + " " + result)
        .toList();
  }

  /** Only the class that has kept its shape is a hit. */
  static List<String> ofV2AfterV1() {
    return List.of(
        "miss PAID",
        "miss [Kim <kim@example.com>]",
        "miss Box[sizes=[42]]",
        "miss 5 g",
        "miss 8",
        "hit Acme");
  }

  static void assertReleasesShare(Application released, Application current) throws Exception {
    for (String kind : THINGS.keySet()) {
      String result = THINGS.get(kind);
      String ask = "thing " + kind;
      assertThat(current.ask(ask)).isEqualTo("miss " + result);
      assertThat(current.ask(ask)).isEqualTo("hit " + result);
      // 0.1.0 takes format 2 for a miss and writes format 1, which both then use.
      assertThat(released.ask(ask)).isEqualTo("miss " + result);
      // It leaves the cache alone for a while if that miss was slow, as in a JVM that is starting.
      Eventually.eventually("0.1.0 has a hit", () -> {
        String answer = released.ask(ask);
        assertThat(answer).isAnyOf("miss " + result, "hit " + result);
        return answer.startsWith("hit");
      });
      assertThat(current.ask(ask)).isEqualTo("hit " + result);

      current.ask("invalidate " + kind);
      assertThat(released.ask(ask)).isEqualTo("miss " + result);
      released.ask("invalidate " + kind);
      assertThat(current.ask(ask)).isEqualTo("miss " + result);
      released.ask("invalidate " + kind);
      assertThat(current.ask(ask)).isEqualTo("miss " + result);
    }
    for (Application clearer : List.of(released, current)) {
      released.ask("thing old");
      current.ask("thing new");
      assertThat(released.ask("size")).isEqualTo(current.ask("size"));
      clearer.ask("clear");
      assertThat(List.of(released.ask("size"), current.ask("size"))).containsExactly("0", "0");
    }
  }
}
