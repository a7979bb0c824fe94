package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables before, during and after their split into shards. */
class TableTest {
  private static final int[] HASHES =
      new Random(1).ints().distinct().limit(200_000).toArray();

  private final Table table = new Table(false);
  private final Entries entries = new Entries(table);

  @Test
  void findsWhatWasAddedAndNotWhatWasRemoved() {
    IntStream.of(HASHES).forEach(this::add);
    assertThat(shards()).hasSize(64);
    assertThat(entries.countKept()).isEqualTo(HASHES.length);
    for (int i = 0; i < HASHES.length; i += 2) {
      remove(HASHES[i]);
    }
    for (int i = 0; i < HASHES.length; i++) {
      assertThat(holds(HASHES[i])).isEqualTo(i % 2 == 1);
    }
    assertThat(entries.clear()).hasSize(HASHES.length / 2);
    assertThat(holds(HASHES[1])).isFalse();
    assertThat(entries.countKept()).isEqualTo(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000, 200_000})
  void firstTryFindsMostNodesAndNeverThatOfAnotherHash(int size) {
    IntStream.of(HASHES).limit(size).forEach(this::add);
    int found = 0;
    for (int hash : HASHES) {
      MemoNode node = table.atHome(hash);
      if (node != null) {
        assertThat(node).isSameInstanceAs(table.probe(hash));
        found++;
      }
    }
    assertThat(found).isGreaterThan(size * 3 / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 64, 1_000, 1 << 12})
  void evenlySpacedHashCodesAreSpreadOverTheShards(int step) {
    IntStream.range(0, 64_000).forEach(i -> add(i * step));
    assertThat(shards().stream().mapToInt(shard -> shard.nodes).max().orElseThrow())
        .isLessThan(4_001);
  }

  @ParameterizedTest
  @CsvSource({"30, 30", "100, 100", "241, 246", "50, 2000", "2000, 50"})
  void gridOfTwoArgumentsIsNearlyAllInFirstSlots(int rows, int columns) {
    int[] hashes = IntStream.range(0, rows * columns)
        .map(i -> MemoKeys.combine(i / columns, i % columns))
        .toArray();
    IntStream.of(hashes).forEach(this::add);
    assertThat(IntStream.of(hashes).filter(hash -> table.atHome(hash) != null).count())
        .isAtLeast(hashes.length * 95L / 100);
  }

  @Test
  void readerNeverMissesANodeWhileTheTableGrowsSplitsAndIsRebuilt() {
    int stays = 0;
    add(stays);
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Boolean> alwaysFound = CompletableFuture.supplyAsync(() -> {
      boolean found = true;
      while (found && !done.get()) {
        found = holds(stays);
      }
      return found;
    });
    try {
      IntStream.rangeClosed(1, 30_000).forEach(this::add);
      IntStream.rangeClosed(1, 30_000).forEach(this::remove);
      for (int hash : HASHES) {
        add(hash);
        remove(hash);
      }
    } finally {
      done.set(true);
    }
    assertThat(alwaysFound.join()).isTrue();
  }

  @Test
  void tableWhoseLockIsFoughtOverSplitsAtItsNextGrowth() {
    add(0);
    shards().get(0).clashes = 16;
    IntStream.rangeClosed(1, 10).forEach(this::add);
    assertThat(shards()).hasSize(64);
    assertThat(entries.countKept()).isEqualTo(11);

    Shard busy = table.lock(0);
    try {
      add(100); // Would never return if it needed the same lock.
    } finally {
      busy.held = false;
    }
    assertThat(holds(100)).isTrue();
  }

  private List<Shard> shards() {
    List<Shard> all = new ArrayList<>();
    table.forEachShard(all::add);
    return all;
  }

  private boolean holds(int hash) {
    return table.probe(hash) instanceof MemoEntry entry && entry.hash == hash;
  }

  private void add(int hash) {
    MemoEntry entry = new MemoEntry(hash) {
      @Override
      protected Object[] arguments() {
        return new Object[] {hash};
      }
    };
    entry.outcome = Thread.currentThread();
    entries.addIfAbsent(entry);
    entries.keep(entry);
  }

  private void remove(int hash) {
    entries.invalidate((MemoEntry) table.probe(hash));
  }
}
