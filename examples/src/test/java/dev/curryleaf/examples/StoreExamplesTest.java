package dev.curryleaf.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class StoreExamplesTest {
  private final List<String> lines = new ArrayList<>();

  @Test
  void bannersAreKeptByWeight() {
    Banners.run(lines::add);
    assertThat(lines).containsAtLeast("===Menu=== and ===Menu===", "Drawn: 1", "Kept: 1");
  }

  @Test
  void tariffsAreSharedWithinARegion() {
    Tariffs.run(lines::add);
    assertThat(lines)
        .containsExactly(
            "A: tea in EU, worked out by A",
            "B: tea in EU, worked out by A",
            "C: tea in US, worked out by C",
            "B, after A invalidates: tea in EU, worked out by B")
        .inOrder();
  }
}
