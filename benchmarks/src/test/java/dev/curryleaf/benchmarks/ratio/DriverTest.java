package dev.curryleaf.benchmarks.ratio;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.benchmarks.ratio.Row.Peer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.runner.RunnerException;

class DriverTest {
  private static final Map<String, Double> NANOS =
      Map.of("curryleaf", 10.0, "caffeine", 20.0, "concurrentHashMap", 30.0);

  private final List<String> order = new ArrayList<>();

  @TempDir
  Path folder;

  @Test
  void sidesTakeTurnsToGoFirstUntilTheRowSettles() throws IOException {
    assertThat(measure("hit-bounded")).isEmpty();
    assertThat(String.join(" ", order).replace("curryleaf", "A").replace("caffeine", "B"))
        .isEqualTo("A B B A A B B A A B");
    assertThat(kept("hit-bounded")).isEqualTo("2.00× ± 0% (5)");
  }

  @Test
  void slowerPeerDropsOutAfterTwoRounds() throws IOException {
    measure("hit-int", "--pairs", "3");
    assertThat(String.join(" ", order))
        .isEqualTo("caffeine curryleaf concurrentHashMap concurrentHashMap curryleaf caffeine"
            + " curryleaf caffeine");
    assertThat(kept("hit-int")).isEqualTo("2.00× ± 0% (3)");
  }

  @Test
  void rerunReplacesOnlyItsRowUnlessAskedForMore() throws IOException {
    measure("hit-bounded", "hit-full");
    measure("hit-full", "--pairs", "2");
    assertThat(kept("hit-bounded")).endsWith("(5)");
    assertThat(kept("hit-full")).endsWith("(2)");

    order.clear();
    measure("hit-full", "--pairs", "3", "--more");
    assertThat(order).hasSize(2);
    assertThat(kept("hit-full")).endsWith("(3)");
  }

  @Test
  void failedRowIsNamedAndTheOthersGoOn() throws IOException {
    assertThat(measure("lazy", "hit-record")).containsExactly("lazy");
    assertThat(kept("hit-record")).endsWith("(5)");
  }

  @Test
  void eachRowGetsThreePairsAndThenTimeIsSharedWithinTheBudget() throws RunnerException {
    Contest slow = played(2, 20);
    Contest quick = played(3, 1);
    assertThat(schedule(100).next(List.of(quick, slow))).hasValue(slow);
    assertThat(schedule(50).next(List.of(quick, slow))).hasValue(quick);
    assertThat(schedule(43).next(List.of(quick, slow))).isEmpty();
    assertThat(schedule(100).next(List.of(played(3, 20), played(4, 1), quick))).hasValue(quick);
  }

  @Test
  void rowsArePickedByNameOrGroup() {
    assertThat(Rows.pick(List.of("lazy", "miss")).stream().map(Row::name).toList())
        .containsExactly("miss-unbounded", "miss-bounded", "lazy");
    assertThat(assertThrows(IllegalArgumentException.class, () -> measure("hits")))
        .hasMessageThat()
        .contains("hit-int");
    assertThrows(IllegalArgumentException.class, () -> measure("--seconds"));
    assertThrows(IllegalArgumentException.class, () -> measure("--pairs", "0"));
  }

  @Test
  void everyRowNamesBenchmarksThatExist() throws ReflectiveOperationException {
    for (Row row : Rows.ALL) {
      assertIsBenchmark(row.ours());
      for (Peer peer : row.peers()) {
        assertIsBenchmark(peer.benchmark());
      }
    }
  }

  private void assertIsBenchmark(String name) throws ReflectiveOperationException {
    String type = JmhForks.PACKAGE + name.substring(0, name.lastIndexOf('.'));
    assertThat(
            List.of(Class.forName(type, false, getClass().getClassLoader()).getMethods()).stream()
                .filter(method -> method.isAnnotationPresent(Benchmark.class))
                .map(method -> type + "." + method.getName())
                .toList())
        .contains(JmhForks.PACKAGE + name);
  }

  private List<String> measure(String... words) throws IOException {
    return Driver.measure(Arguments.parse(List.of(words)), this::fork, new Results(folder));
  }

  private Score fork(String benchmark, Map<String, String> params) throws RunnerException {
    String method = benchmark.substring(benchmark.lastIndexOf('.') + 1);
    order.add(method);
    if (!NANOS.containsKey(method)) {
      throw new RunnerException(method + " failed, as the test intends");
    }
    return new Score(NANOS.get(method), 0);
  }

  private String kept(String row) throws IOException {
    return Ratio.toFastestPeer(new Results(folder).read(Rows.pick(List.of(row)).get(0)))
        .orElseThrow()
        .toString();
  }

  private Contest played(int rounds, int secondsEach) throws RunnerException {
    Contest contest = new Contest(Rows.pick(List.of("hit-bounded")).get(0), List.of());
    for (int i = 0; i < rounds; i++) {
      contest.playRound(this::fork);
      contest.charge(Duration.ofSeconds(secondsEach));
    }
    return contest;
  }

  private static Schedule schedule(int seconds) {
    return new Schedule(Duration.ofSeconds(seconds), 30);
  }
}
