package dev.curryleaf.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class FormExamplesTest {
  private final List<String> lines = new ArrayList<>();

  @Test
  void theLeapRuleIsTheCalendars() {
    for (int year = -800; year <= 2800; year++) {
      assertWithMessage("%s", year).that(LeapYears.IS_LEAP.test(year)).isEqualTo(Year.isLeap(year));
    }
  }

  @Test
  void leapYearsFitBothKindsOfStream() {
    LeapYears.run(lines::add);
    assertThat(lines)
        .containsAtLeast(
            "On an IntStream: [1892, 1896, 1904, 1908]", "On a Stream<Integer>: [2000]");
  }

  @Test
  void usersAreFilteredWithReasons() {
    UserSearch.run(lines::add);
    assertThat(lines)
        .containsAtLeast(
            "Invited: [owner@example.org, editor@example.org]",
            "Not student, who fails [canVote]",
            "Not reader, who fails [online, hasRole(\"admin\")]",
            "Younger than the owner: [student, spammer]");
  }

  @Test
  void theDemoEndsByPointingToTheGeneratedSources() {
    Demo.run(lines::add, "there");
    assertThat(lines.get(lines.size() - 1)).isEqualTo("The generated sources are in there");
  }
}
