package dev.curryleaf.benchmarks.javac;

import static dev.curryleaf.benchmarks.javac.JavacCommand.jar;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.openjdk.jmh.util.ListStatistics;

/**
 * What the compiler plug-in adds to the wall time of javac on code that does not use Curryleaf.
 * {@code benchmarks/run} gives it the sources of XZ for Java. The processor runs on both sides.
 *
 * <p>The difference is smaller than a machine's drift over a minute, and JMH would run all of one
 * side first. So this times pairs of runs, changes which goes first, and averages their ratios.
 */
public final class PluginCost {
  private static final double CONFIDENCE = 0.95;

  private PluginCost() {}

  /** Takes a folder of sources and the number of pairs, and prints tab-separated values. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length != 2 || Integer.parseInt(args[1]) < 3) {
      throw new IllegalArgumentException("Give a folder of sources, and at least 3 pairs of runs");
    }
    Path output = Files.createTempDirectory("curryleaf-plugin-cost");
    try {
      measure(new JavacCommand(Path.of(args[0]), output), Integer.parseInt(args[1]));
    } finally {
      MoreFiles.deleteRecursively(output, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static void measure(JavacCommand javac, int pairs)
      throws IOException, InterruptedException {
    ListStatistics off = new ListStatistics();
    ListStatistics on = new ListStatistics();
    ListStatistics ratios = new ListStatistics();
    double share = PluginShare.of(javac); // Also fills the system's file cache.
    for (int pair = 0; pair < pairs; pair++) {
      boolean offFirst = pair % 2 == 0;
      double first = seconds(javac, offFirst ? "off" : "warn");
      double second = seconds(javac, offFirst ? "warn" : "off");
      off.addValue(offFirst ? first : second);
      on.addValue(offFirst ? second : first);
      ratios.addValue(offFirst ? second / first : first / second);
    }
    System.out.println(
        "Pairs\tSeconds with off\tSeconds with warn\tRatio\tError at 95%\tShare inside the plug-in");
    System.out.printf(
        Locale.ROOT,
        "%d\t%.2f\t%.2f\t%.3f\t%.3f\t%.1f%%%n",
        pairs,
        off.getMean(),
        on.getMean(),
        ratios.getMean(),
        ratios.getMeanErrorAt(CONFIDENCE),
        100 * share);
  }

  private static double seconds(JavacCommand javac, String level)
      throws IOException, InterruptedException {
    MoreFiles.deleteDirectoryContents(javac.output(), RecursiveDeleteOption.ALLOW_INSECURE);
    long start = System.nanoTime();
    javac.run(
        "-encoding", "UTF-8", "-processorpath", jar("processor"), "-Xplugin:Curryleaf " + level);
    return (System.nanoTime() - start) / 1e9;
  }
}
