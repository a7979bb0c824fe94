package dev.curryleaf.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ConfiguredRulesTest {
  @Test
  void rulesCallAndJoinGeneratedPredicates() {
    List<String> lines = new ArrayList<>();
    ConfiguredRules.run(lines::add);
    assertThat(lines)
        .containsExactly(
            "isDivisibleBy(4) and (isDivisibleBy(x, 8) && x > 1900): [1904, 1912]",
            "isDivisibleBy(4) and x < 1900: [1892, 1896]",
            "Refused at column 15: isDivisibleBy(year, 8)")
        .inOrder();
  }
}
