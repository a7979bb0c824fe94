package dev.curryleaf.benchmarks.report;

import com.google.common.base.Splitter;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The results of one JDK: a folder of JMH's JSON files and the other programs' tables. */
final class Run {
  /** What was measured of one benchmark. Bytes are per operation, and NaN if not profiled. */
  record Score(Figure time, double bytes) {
    /** JMH's own allocations come to a small fraction of a byte per operation. */
    long wholeBytes() {
      return Math.round(bytes);
    }
  }

  private final Path folder;
  private final Map<String, Score> scores = new HashMap<>();
  private final Map<String, List<List<String>>> tables = new HashMap<>();
  private String version = "";

  Run(Path folder) throws IOException {
    this.folder = folder;
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.json")) {
      for (Path file : files) {
        JsonElement results = JsonParser.parseString(Files.readString(file));
        if (!results.isJsonArray()) {
          throw new IOException(file + " holds no results; run that part again, to its end");
        }
        results.getAsJsonArray().forEach(result -> add(result.getAsJsonObject()));
      }
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.tsv")) {
      for (Path file : files) {
        tables.put(
            String.valueOf(file.getFileName()),
            Files.readAllLines(file).stream()
                .map(Splitter.on('\t')::splitToList)
                .toList());
      }
    }
  }

  private void add(JsonObject result) {
    version = result.get("jdkVersion").getAsString();
    String name = result.get("benchmark").getAsString().replaceFirst("^[a-z.]+", "");
    JsonObject params = result.getAsJsonObject("params");
    boolean crowded = params != null && params.get("crowded").getAsBoolean();
    JsonObject time = result.getAsJsonObject("primaryMetric");
    JsonObject bytes =
        result.getAsJsonObject("secondaryMetrics").getAsJsonObject("gc.alloc.rate.norm");
    scores.put(
        crowded ? name + " crowded" : name,
        new Score(
            new Figure(time.get("score").getAsDouble(), time.get("scoreError").getAsDouble()),
            bytes == null ? Double.NaN : bytes.get("score").getAsDouble()));
  }

  String jdk() {
    return "JDK " + version;
  }

  String release() {
    return version.replaceFirst("\\D.*", "");
  }

  /** Looks up a name such as {@code IntHits.guava} or {@code JoinedSteps.vavrField crowded}. */
  Score score(String benchmark) {
    Score score = scores.get(benchmark);
    if (score == null) {
      throw new IllegalArgumentException(
          folder + " has no result for " + benchmark + "; run the part that has it");
    }
    return score;
  }

  /** The lines of a part that prints tab-separated values, header first; none if it did not run. */
  List<List<String>> table(String part) {
    return tables.getOrDefault(part + ".tsv", List.of());
  }
}
