package dev.curryleaf.benchmarks.ratio;

import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The command line of {@code benchmarks/run ratios}, which describes it. */
record Arguments(List<Row> rows, Schedule schedule, boolean more, boolean smoke) {
  private static final int DEFAULT_PAIRS = 30;
  private static final int MOST_PAIRS = 1_000;

  static Arguments parse(List<String> words) {
    List<String> names = new ArrayList<>();
    int seconds = Integer.MAX_VALUE;
    int pairs = DEFAULT_PAIRS;
    boolean more = false;
    boolean smoke = false;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      switch (word) {
        case "--seconds" -> seconds = number(word, rest, Integer.MAX_VALUE);
        case "--pairs" -> pairs = number(word, rest, MOST_PAIRS);
        case "--more" -> more = true;
        case "--smoke" -> smoke = true;
        default -> names.add(word);
      }
    }
    return new Arguments(
        Rows.pick(names), new Schedule(Duration.ofSeconds(seconds), pairs), more, smoke);
  }

  private static int number(String option, Iterator<String> rest, int most) {
    Integer number = rest.hasNext() ? Ints.tryParse(rest.next()) : null;
    if (number == null || number < 1 || number > most) {
      throw new IllegalArgumentException(option + " needs a whole number from 1 to " + most);
    }
    return number;
  }
}
