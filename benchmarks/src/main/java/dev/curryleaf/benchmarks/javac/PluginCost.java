package dev.curryleaf.benchmarks.javac;

import static dev.curryleaf.benchmarks.javac.JavacCommand.jar;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;

/**
 * What the compiler plug-in adds to the wall time of javac on code that does not use Curryleaf: the
 * sources of Commons Lang. The processor runs on both sides.
 *
 * <p>The difference is smaller than a machine's drift over a minute, and JMH would run all of one
 * side first. So this times pairs of runs, changes which goes first, and averages their ratios.
 */
public final class PluginCost {
  private static final String A_SOURCE = "org/apache/commons/lang3/StringUtils.java";
  private static final int DEFAULT_PAIRS = 40;
  private static final double CONFIDENCE = 0.95;

  private PluginCost() {}

  /** Takes the number of pairs, at least 3, and prints tab-separated values. */
  public static void main(String[] args)
      throws IOException, InterruptedException, URISyntaxException {
    int pairs = args.length > 0 ? Integer.parseInt(args[0]) : DEFAULT_PAIRS;
    Path work = Files.createTempDirectory("curryleaf-plugin-cost");
    try {
      JavacCommand javac = new JavacCommand(work.resolve("sources"), work.resolve("output"));
      unpackSources(javac.sources());
      Files.createDirectory(javac.output());
      measure(javac, pairs);
    } finally {
      MoreFiles.deleteRecursively(work, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static void measure(JavacCommand javac, int pairs)
      throws IOException, InterruptedException {
    ListStatistics off = new ListStatistics();
    ListStatistics on = new ListStatistics();
    ListStatistics ratios = new ListStatistics();
    seconds(javac, "warn"); // Fills the system's file cache.
    for (int pair = 0; pair < pairs; pair++) {
      boolean offFirst = pair % 2 == 0;
      double first = seconds(javac, offFirst ? "off" : "warn");
      double second = seconds(javac, offFirst ? "warn" : "off");
      off.addValue(offFirst ? first : second);
      on.addValue(offFirst ? second : first);
      ratios.addValue(offFirst ? second / first : first / second);
    }
    System.out.println("Pairs\tSeconds with off\tSeconds with warn\tRatio\tError at 95%");
    System.out.printf(
        Locale.ROOT,
        "%d\t%.2f\t%.2f\t%.3f\t%.3f%n",
        pairs,
        off.getMean(),
        on.getMean(),
        ratios.getMean(),
        ratios.getMeanErrorAt(CONFIDENCE));
  }

  private static double seconds(JavacCommand javac, String level)
      throws IOException, InterruptedException {
    MoreFiles.deleteDirectoryContents(javac.output(), RecursiveDeleteOption.ALLOW_INSECURE);
    long start = System.nanoTime();
    javac.run(
        "-encoding", "UTF-8", "-processorpath", jar("processor"), "-Xplugin:Curryleaf " + level);
    return (System.nanoTime() - start) / 1e9;
  }

  private static void unpackSources(Path folder) throws IOException, URISyntaxException {
    URL source = Objects.requireNonNull(
        ClassLoader.getSystemResource(A_SOURCE),
        "Put the sources jar of Commons Lang on the class path, or use benchmarks/run");
    Path jar =
        Path.of(((JarURLConnection) source.openConnection()).getJarFileURL().toURI());
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> entries = Files.walk(zip.getPath("org"))) {
      for (Path entry :
          entries.filter(each -> each.toString().endsWith(".java")).toList()) {
        Path copy = folder.resolve(entry.toString());
        MoreFiles.createParentDirectories(copy);
        Files.copy(entry, copy);
      }
    }
  }
}
