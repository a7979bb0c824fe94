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
}
