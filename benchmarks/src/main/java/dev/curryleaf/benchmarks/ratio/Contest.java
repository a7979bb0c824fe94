package dev.curryleaf.benchmarks.ratio;

import dev.curryleaf.benchmarks.ratio.Row.Peer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/** The measuring of one row, a round at a time. */
final class Contest {
  /** Both peers of a row run in this many rounds, and from then on only the faster one. */
  private static final int QUALIFYING_ROUNDS = 2;

  private final Row row;
  private final List<ForkPair> pairs;
  private Duration spent = Duration.ZERO;
  private Duration lastRound = Duration.ZERO;
  private boolean failed;

  Contest(Row row, List<ForkPair> earlier) {
    this.row = row;
    this.pairs = new ArrayList<>(earlier);
  }

  /**
   * Adds a pair for each peer that is still in. Two peers run on either side of one fork of ours.
   */
  void playRound(Forks forks) throws RunnerException {
    List<Peer> peers = contenders();
    boolean oursFirst = rounds() % 2 == 0;
    List<Peer> before = oursFirst ? peers.subList(1, peers.size()) : peers.subList(0, 1);
    List<Peer> after = oursFirst ? peers.subList(0, 1) : peers.subList(1, peers.size());
    List<Score> earlier = new ArrayList<>();
    for (Peer peer : before) {
      earlier.add(forks.run(peer.benchmark(), row.params()));
    }
    Score ours = forks.run(row.ours(), row.params());
    for (int i = 0; i < before.size(); i++) {
      pairs.add(new ForkPair(before.get(i).label(), ours, earlier.get(i)));
    }
    for (Peer peer : after) {
      pairs.add(new ForkPair(peer.label(), ours, forks.run(peer.benchmark(), row.params())));
    }
  }

  private List<Peer> contenders() {
    if (rounds() < QUALIFYING_ROUNDS) {
      return row.peers();
    }
    String fastest = ratio().orElseThrow().peer();
    return List.of(row.peers().stream()
        .filter(peer -> peer.label().equals(fastest))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(
            row.name() + " no longer has the peer " + fastest + "; measure it without --more")));
  }

  void fail() {
    failed = true;
  }

  boolean hasFailed() {
    return failed;
  }

  void charge(Duration round) {
    lastRound = round;
    spent = spent.plus(round);
  }

  /** The number of pairs with the fastest peer. */
  int rounds() {
    return ratio().map(ratio -> ratio.pairs().size()).orElse(0);
  }

  Optional<Ratio> ratio() {
    return Ratio.toFastestPeer(pairs);
  }

  Row row() {
    return row;
  }

  List<ForkPair> pairs() {
    return List.copyOf(pairs);
  }

  Duration spent() {
    return spent;
  }

  Duration lastRound() {
    return lastRound;
  }
}
