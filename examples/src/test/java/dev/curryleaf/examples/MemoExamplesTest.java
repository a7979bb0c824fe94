package dev.curryleaf.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class MemoExamplesTest {
  private final List<String> lines = new ArrayList<>();

  @Test
  void editDistanceComputesEachPairOfPrefixesOnce() {
    EditDistance.run(lines::add);
    assertThat(lines)
        .containsExactly(
            "From intention to execution, plainly: 5 edits in 2193844 calls",
            "As a MemoizedEditDistance: 5 edits in 100 calls");
  }

  @Test
  void theSlowServiceIsAskedOnceUntilInvalidated() {
    SlowService.run(lines::add);
    assertThat(lines)
        .containsExactly(
            "8 callers heard [rain in Bergen]",
            "Requests: 1, hits: 7",
            "After invalidate: rain in Bergen, requests: 2");
  }

  @Test
  void ratesComeAtOnceAndOutlastAnOutageOfUnderAnHour() {
    BankOutage.run(lines::add);
    assertThat(lines.stream().filter(line -> line.contains("logged:")).toList()).isNotEmpty();
    assertThat(lines.stream().filter(line -> !line.contains("logged:")).toList())
        .containsExactly(
            "The bank quotes 1.1",
            "  minute 0: 1.1, after 2 s",
            "The bank quotes 1.2",
            "  minute 5: 1.1, after 0 s",
            "  minute 6: 1.2, after 0 s",
            "The bank goes down",
            "  minute 10: 1.2, after 0 s",
            "  minute 40: 1.2, after 0 s",
            "The bank quotes 1.3",
            "  minute 55: 1.2, after 0 s",
            "  minute 56: 1.3, after 0 s",
            "The bank goes down",
            "  minute 120: no quote for EUR, after 2 s")
        .inOrder();
  }
}
