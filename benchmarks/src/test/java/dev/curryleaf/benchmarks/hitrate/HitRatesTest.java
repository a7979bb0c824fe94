package dev.curryleaf.benchmarks.hitrate;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HitRatesTest {
  @TempDir
  Path folder;

  @Test
  void everyCacheHasTheSizeThatIsAskedFor() {
    Workload twoRounds = new Workload("loop", IntStream.range(0, 200).map(i -> i % 100));
    for (Policy policy : Policy.values()) {
      assertThat(twoRounds.hitRate(policy, 100)).isEqualTo(50.0);
      assertThat(twoRounds.hitRate(policy, 10)).isAtMost(5.0);
    }
  }

  @Test
  void preludeFillsTheCacheAndIsNotCounted() {
    Workload workload = new Workload("", IntStream.of(1, 2, 3), IntStream.of(1, 2, 3, 4));
    assertThat(workload.hitRate(Policy.CURRYLEAF, 10)).isEqualTo(75.0);
  }

  @Test
  void peerCachesTheRecursiveCalls() {
    assertThat(Patterns.runsOfFib(Policy.LRU)).isEqualTo(31);
  }

  @Test
  void traceIsReadWithItsSizes() throws IOException {
    Path file = Files.write(
        folder.resolve("a.trace"), ByteBuffer.allocate(8).putInt(1).putInt(-2).array());
    Trace trace = Trace.parse(file + ":5,70");
    assertThat(trace.sizes()).containsExactly(5, 70).inOrder();
    assertThat(trace.read()).isEqualTo(new Workload("a", IntStream.of(1, -2)));
    assertThat(Trace.parse(file.toString()).sizes()).containsExactly(500, 2_000, 8_000);
  }

  @Test
  void badTraceIsRefused() throws IOException {
    Path file = Files.write(folder.resolve("odd"), new byte[5]);
    assertThrows(IllegalArgumentException.class, () -> Trace.parse(file + ":0"));
    assertThat(
            assertThrows(IOException.class, () -> Trace.parse(file.toString()).read()))
        .hasMessageThat()
        .contains("5 bytes");
  }
}
