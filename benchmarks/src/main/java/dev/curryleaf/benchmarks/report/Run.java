package dev.curryleaf.benchmarks.report;

import dev.curryleaf.benchmarks.ratio.Ratio;
import dev.curryleaf.benchmarks.ratio.Results;
import dev.curryleaf.benchmarks.ratio.Row;
import dev.curryleaf.benchmarks.ratio.Rows;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What was measured on one JDK, which is in a folder such as {@code jdk-17}. */
record Run(Path folder, Map<Row, Ratio> ratios) {
  static List<Run> readAll(Path results) throws IOException {
    List<Run> runs = new ArrayList<>();
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(results, "jdk-*")) {
      for (Path folder : folders) {
        Map<Row, Ratio> ratios = new HashMap<>();
        for (Row row : Rows.ALL) {
          Ratio.toFastestPeer(new Results(folder).read(row))
              .ifPresent(ratio -> ratios.put(row, ratio));
        }
        runs.add(new Run(folder, ratios));
      }
    }
    runs.sort(Comparator.comparing(Run::folder));
    return runs;
  }

  /** The fastest peer of a row, or several if the JDKs disagree. */
  static String peers(List<Run> runs, Row row) {
    return String.join(
        " / ",
        runs.stream()
            .flatMap(run -> run.ratio(row).stream())
            .map(Ratio::peer)
            .distinct()
            .toList());
  }

  String jdk() {
    return String.valueOf(folder.getFileName()).replace("jdk-", "JDK ");
  }

  Optional<Ratio> ratio(Row row) {
    return Optional.ofNullable(ratios.get(row));
  }

  /** The text of a file that {@code benchmarks/run} wrote beside the pairs. */
  String note(String name) throws IOException {
    Path file = folder.resolve(name + ".txt");
    return Files.exists(file) ? Files.readString(file).strip() : Report.NOT_MEASURED;
  }
}
