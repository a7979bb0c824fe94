package dev.curryleaf.toolkit.collection;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SequencesTest {
  private static final List<Integer> NUMBERS = List.of(1, 5, 0, 2, -2, 4, 7, 9);

  @Test
  void mapsFiltersAndRejectsInOrder() {
    assertThat(Sequences.map(List.of(1, 2), n -> n * 2)).isEqualTo(List.of(2, 4));
    assertThat(Sequences.filter(NUMBERS, n -> n > 4)).isEqualTo(List.of(5, 7, 9));
    assertThat(Sequences.reject(List.of("1", "abc", "d", "x-link"), s -> s.length() > 1))
        .isEqualTo(List.of("1", "d"));
  }

  @Test
  void suppliesIndexes() {
    assertThat(Sequences.filterIndexed(List.of(1, 2, 4, 7, 3), (n, index) -> index % 2 == 0))
        .isEqualTo(List.of(1, 4, 3));
    assertThat(Sequences.mapIndexed(List.of("a", "b"), (s, index) -> s + index))
        .isEqualTo(List.of("a0", "b1"));
    assertThat(Sequences.withIndex(Arrays.asList("a", null)))
        .isEqualTo(List.of(new Indexed<>(0, "a"), new Indexed<>(1, null)));
  }

  @Test
  void partitionsInOnePass() {
    List<Integer> tested = new ArrayList<>();
    assertThat(Sequences.partition(NUMBERS, n -> tested.add(n) && n % 2 == 0))
        .isEqualTo(new Partition<>(List.of(0, 2, -2, 4), List.of(1, 5, 7, 9)));
    assertThat(tested).isEqualTo(NUMBERS);
    assertThat(Sequences.partition(List.of(), n -> true))
        .isEqualTo(new Partition<>(List.of(), List.of()));
  }

  @Test
  void zipsConcatenatesAndSlices() {
    assertThat(Sequences.zip(NUMBERS, List.of("a", "b")))
        .isEqualTo(List.of(new Pair<>(1, "a"), new Pair<>(5, "b")));
    assertThat(Sequences.concat(List.of(List.of(1), List.of(), Set.of(2))))
        .isEqualTo(List.of(1, 2));
    assertThat(Sequences.slice(NUMBERS, 1, -5)).isEqualTo(List.of(5, 0));
    assertThat(Sequences.slice(NUMBERS, Integer.MIN_VALUE, Integer.MAX_VALUE)).isEqualTo(NUMBERS);
    assertThat(Sequences.slice(NUMBERS, 5, 2)).isEmpty();
  }

  @Test
  void resultsAreUnmodifiable() {
    List<Integer> source = new ArrayList<>(NUMBERS);
    List<List<?>> results = List.of(
        Sequences.map(source, n -> n),
        Sequences.reject(source, n -> false),
        Sequences.partition(source, n -> false).rejected(),
        Sequences.zip(source, source),
        Sequences.concat(List.of(source)),
        Sequences.slice(source, 0, 8),
        ListEdits.updateAt(source, 99, n -> n));
    source.clear();
    for (List<?> result : results) {
      assertThat(result).hasSize(8);
      assertThrows(UnsupportedOperationException.class, result::clear);
    }
  }

  @Test
  void foldsFromEitherEnd() {
    List<String> letters = List.of("a", "b");
    assertThat(Folds.fold(letters, ">", String::concat)).isEqualTo(">ab");
    assertThat(Folds.foldRight(letters, ">", String::concat)).isEqualTo(">ba");
    assertThat(Folds.foldIndexed(letters, ">", (all, s, i) -> all + s + i)).isEqualTo(">a0b1");
    assertThat(Folds.foldRightIndexed(letters, ">", (all, s, i) -> all + s + i)).isEqualTo(">b1a0");
    assertThat(Folds.fold(List.<String>of(), ">", String::concat)).isEqualTo(">");
  }

  @Test
  void findsByPosition() {
    assertThat(Searches.first(NUMBERS)).hasValue(1);
    assertThat(Searches.last(NUMBERS)).hasValue(9);
    assertThat(Searches.first(List.of())).isEmpty();
    assertThat(Searches.last(List.of())).isEmpty();
    assertThat(Searches.elementAt(NUMBERS, -1)).isEmpty();
    assertThat(Searches.elementAtOrElse(NUMBERS, 8, 42)).isEqualTo(42);
    assertThat(Searches.elementAtOrElse(Arrays.asList(1, null), 1, 42)).isNull();
  }

  @Test
  void searchesStopAtTheHit() {
    List<Integer> tested = new ArrayList<>();
    assertThat(Searches.findFirst(NUMBERS, n -> tested.add(n) && n > 4)).hasValue(5);
    assertThat(Searches.findLast(NUMBERS, n -> tested.add(n) && n < 8)).hasValue(7);
    assertThat(tested).isEqualTo(List.of(1, 5, 9, 7));
    assertThat(Searches.findLast(NUMBERS, n -> n > 9)).isEmpty();
  }

  @Test
  void containsNothingThatACollectionCouldNotHold() {
    assertThat(Searches.contains(NUMBERS, 7)).isTrue();
    assertThat(Searches.contains(NUMBERS, null)).isFalse();
    assertThat(Searches.contains(new TreeSet<>(NUMBERS), "7")).isFalse();
  }

  @Property(seed = "61", tries = 500)
  void containsRunAgreesWithTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> whole = random.ints(random.nextInt(30), 0, 2).boxed().toList();
    List<Integer> run = random.ints(random.nextInt(8), 0, 2).boxed().toList();
    assertThat(Searches.containsRun(whole, run))
        .isEqualTo(Collections.indexOfSubList(whole, run) >= 0);
  }

  @Test
  void measuresLengths() {
    assertThat(Lengths.hasLength("a😀", 3)).isTrue();
    assertThat(Lengths.hasArrayLength(new String[2], 2)).isTrue();
    assertThat(Lengths.hasSize(List.of(), -1)).isFalse();
    assertThat(Lengths.isEmptyText(" ")).isFalse();
    assertThat(Stream.of("bb", "a", "c", "dd").reduce(Lengths::shorter)).hasValue("a");
    assertThat(Stream.of("bb", "a", "c", "dd").reduce(Lengths::longer)).hasValue("bb");
    assertThat(Stream.of(List.of(1), NUMBERS).reduce(Lengths::longer)).hasValue(NUMBERS);
    assertThat(Lengths.shorter(List.of(1), List.of(2))).containsExactly(1);
  }
}
