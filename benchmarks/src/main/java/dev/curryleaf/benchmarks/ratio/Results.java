package dev.curryleaf.benchmarks.ratio;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The pairs measured on one JDK: a folder with a file of tab-separated values for each row. */
public record Results(Path folder) {
  private static final String HEADER = "Peer\tOur ns\tOur bytes\tPeer's ns\tPeer's bytes";

  /** Empty if the row has not been measured. */
  public List<ForkPair> read(Row row) throws IOException {
    Path file = file(row);
    if (!Files.exists(file)) {
      return List.of();
    }
    List<ForkPair> pairs = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      if (!line.equals(HEADER)) {
        try {
          List<String> cells = Splitter.on('\t').splitToList(line);
          pairs.add(new ForkPair(cells.get(0), score(cells, 1), score(cells, 3)));
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
          throw new IOException(file + " is damaged; measure " + row.name() + " again", e);
        }
      }
    }
    return pairs;
  }

  void write(Row row, List<ForkPair> pairs) throws IOException {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    for (ForkPair pair : pairs) {
      text.append(pair.peer())
          .append(cells(pair.ours()))
          .append(cells(pair.theirs()))
          .append('\n');
    }
    Files.createDirectories(folder);
    Files.writeString(file(row), text);
  }

  private Path file(Row row) {
    return folder.resolve(row.name() + ".tsv");
  }

  private static Score score(List<String> cells, int first) {
    return new Score(
        Double.parseDouble(cells.get(first)), Double.parseDouble(cells.get(first + 1)));
  }

  private static String cells(Score score) {
    return String.format(Locale.ROOT, "\t%.3f\t%.1f", score.nanos(), score.bytes());
  }
}
