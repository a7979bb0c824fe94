package dev.curryleaf.benchmarks.ratio;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Measures rows until they settle or time is up. JMH alone would run all forks of one side first,
 * and so take a drift in the machine's speed for a difference between the sides.
 */
public final class Driver {
  private Driver() {}

  /** Takes this JDK's folder of results, and then {@link Arguments}. */
  public static void main(String[] args) throws IOException {
    Arguments arguments;
    try {
      arguments = Arguments.parse(List.of(args).subList(1, args.length));
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
      return;
    }
    List<String> missing =
        measure(arguments, new JmhForks(arguments.smoke()), new Results(Path.of(args[0])));
    if (!missing.isEmpty()) {
      System.err.println("Failed, or not reached in time: " + String.join(" ", missing));
      System.exit(1);
    }
  }

  /** Saves a row after each round. Returns the names of the rows that failed or got no pair. */
  static List<String> measure(Arguments arguments, Forks forks, Results results)
      throws IOException {
    List<Contest> contests = new ArrayList<>();
    for (Row row : arguments.rows()) {
      contests.add(new Contest(row, arguments.more() ? results.read(row) : List.of()));
    }
    Optional<Contest> next = arguments.schedule().next(contests);
    while (next.isPresent()) {
      Contest contest = next.get();
      long start = System.nanoTime();
      try {
        contest.playRound(forks);
        results.write(contest.row(), contest.pairs());
      } catch (RunnerException e) {
        System.err.println(e.getMessage());
        contest.fail();
      }
      contest.charge(Duration.ofNanos(System.nanoTime() - start));
      print(contest);
      next = arguments.schedule().next(contests);
    }
    System.out.println("\nIn all:");
    contests.forEach(Driver::print);
    return contests.stream()
        .filter(contest -> contest.hasFailed() || contest.rounds() == 0)
        .map(contest -> contest.row().name())
        .toList();
  }

  private static void print(Contest contest) {
    System.out.printf(
        Locale.ROOT,
        "%-22s %4d s  %s%n",
        contest.row().name(),
        contest.spent().toSeconds(),
        contest.hasFailed() ? "failed" : contest.ratio().map(Driver::describe).orElse("no pairs"));
  }

  private static String describe(Ratio ratio) {
    Score ours = ratio.typical(ForkPair::ours);
    Score theirs = ratio.typical(ForkPair::theirs);
    return String.format(
        Locale.ROOT,
        "%-20s %,.1f ns, %,.0f B; %s: %,.1f ns, %,.0f B%s",
        ratio,
        ours.nanos(),
        ours.bytes(),
        ratio.peer(),
        theirs.nanos(),
        theirs.bytes(),
        ratio.isSettled() ? "; settled" : "");
  }
}
