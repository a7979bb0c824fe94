package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables large enough to be in pages. */
class TableTest {
  private static final int[] HASHES =
      new Random(1).ints().distinct().limit(200_000).toArray();

  private final Table table = new Table(false);

  @Test
  void findsWhatWasAddedAndNotWhatWasRemoved() {
    for (int hash : HASHES) {
      table.add(kept(hash));
    }
    assertThat(table.all().length).isGreaterThan(1);
    for (int i = 0; i < HASHES.length; i += 2) {
      table.replace(table.probe(HASHES[i]), null);
    }
    for (int i = 0; i < HASHES.length; i++) {
      assertThat(holds(HASHES[i])).isEqualTo(i % 2 == 1);
    }
    table.empty();
    assertThat(holds(HASHES[1])).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000, 200_000})
  void firstTryFindsMostNodesAndNeverThatOfAnotherHash(int size) {
    for (int i = 0; i < size; i++) {
      table.add(kept(HASHES[i]));
    }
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

  @Test
  void readerNeverMissesANodeWhileTheTableGrowsAndShrinks() {
    int stays = 0;
    table.add(kept(stays));
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Boolean> alwaysFound = CompletableFuture.supplyAsync(() -> {
      boolean found = true;
      while (found && !done.get()) {
        found = holds(stays);
      }
      return found;
    });
    try {
      for (int hash = 1; hash <= 30_000; hash++) {
        table.add(kept(hash));
      }
      assertThat(table.all().length).isGreaterThan(1);
      for (int hash = 1; hash <= 30_000; hash++) {
        table.replace(table.probe(hash), null);
      }
      for (int hash : HASHES) {
        table.add(kept(hash));
        table.replace(table.probe(hash), null);
      }
      assertThat(table.all()).hasLength(1);
    } finally {
      done.set(true);
    }
    assertThat(alwaysFound.join()).isTrue();
  }

  private boolean holds(int hash) {
    return table.probe(hash) instanceof MemoEntry entry && entry.hash == hash;
  }

  private static MemoEntry kept(int hash) {
    MemoEntry entry = new MemoEntry(hash) {
      @Override
      protected Object[] arguments() {
        return new Object[0];
      }
    };
    entry.outcome = Outcomes.KEPT;
    return entry;
  }
}
