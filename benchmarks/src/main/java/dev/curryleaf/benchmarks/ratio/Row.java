package dev.curryleaf.benchmarks.ratio;

import java.util.List;
import java.util.Map;

/**
 * One comparison: a benchmark of Curryleaf, and the one or two peers that may be the fastest.
 *
 * @param name picks the row on the command line, and names its file of results
 * @param title is Markdown
 * @param ours is a benchmark's name below {@code dev.curryleaf.benchmarks}
 * @param params are JMH's parameters for both sides
 */
public record Row(
    String name, String title, String ours, List<Peer> peers, Map<String, String> params) {
  /** What a peer is called on the page, and its benchmark. */
  public record Peer(String label, String benchmark) {}

  Row with(String param, String value) {
    return new Row(name, title, ours, peers, Map.of(param, value));
  }

  /** The rows of javac time another process, whose allocations JMH does not see. */
  public boolean countsBytes() {
    return !ours.startsWith("javac.");
  }
}
