package dev.curryleaf.toolkit.collection;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.collection.DictionariesFn.doesNotHaveEntry;
import static dev.curryleaf.toolkit.collection.DictionariesFn.hasEntry;
import static dev.curryleaf.toolkit.collection.DictionariesFn.hasKey;
import static dev.curryleaf.toolkit.collection.DictionariesFn.valueFor;
import static dev.curryleaf.toolkit.collection.DictionariesFn.withEntry;
import static dev.curryleaf.toolkit.collection.FoldsFn.fold;
import static dev.curryleaf.toolkit.collection.LengthsFn.hasLength;
import static dev.curryleaf.toolkit.collection.LengthsFn.hasSize;
import static dev.curryleaf.toolkit.collection.LengthsFn.isEmpty;
import static dev.curryleaf.toolkit.collection.LengthsFn.isNotEmptyText;
import static dev.curryleaf.toolkit.collection.ListEditsFn.append;
import static dev.curryleaf.toolkit.collection.ListEditsFn.withoutFirst;
import static dev.curryleaf.toolkit.collection.SearchesFn.containsRun;
import static dev.curryleaf.toolkit.collection.SearchesFn.doesNotContain;
import static dev.curryleaf.toolkit.collection.SearchesFn.first;
import static dev.curryleaf.toolkit.collection.SequencesFn.filter;
import static dev.curryleaf.toolkit.collection.SequencesFn.filterIndexed;
import static dev.curryleaf.toolkit.collection.SequencesFn.map;
import static dev.curryleaf.toolkit.collection.SequencesFn.partition;
import static dev.curryleaf.toolkit.collection.SequencesFn.zip;
import static dev.curryleaf.toolkit.collection.SequencesFn.zipFlipped;
import static dev.curryleaf.toolkit.number.ArithmeticFn.remainder;
import static dev.curryleaf.toolkit.number.NumbersFn.isEven;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isGreaterThan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CollectionFormsTest {
  private static final List<Integer> NUMBERS = List.of(1, 5, 0, 2, -2, 4, 7, 9);

  @Test
  void numberPredicatesFitListForms() {
    var split = partition(isEven()).apply(NUMBERS);
    List<Integer> even = split.accepted();
    assertThat(even).isEqualTo(List.of(0, 2, -2, 4));
    assertThat(Stream.of(NUMBERS).map(partition(isEven())).toList()).containsExactly(split);
    assertThat(filter(isGreaterThan(4))
            .andThen(map(remainder(4)))
            .andThen(fold(0, Integer::sum))
            .apply(NUMBERS))
        .isEqualTo(5);
  }

  @Test
  void listFormsChainInAStream() {
    List<Optional<Integer>> seconds = Stream.of(List.of(1, 2), List.of(3))
        .map(append(0))
        .map(withoutFirst())
        .map(first())
        .toList();
    assertThat(seconds).isEqualTo(List.of(Optional.of(2), Optional.of(0)));
    assertThat(
            filterIndexed((element, index) -> isEven().test(index)).apply(List.of(1, 2, 4, 7, 3)))
        .isEqualTo(List.of(1, 4, 3));
    assertThat(zip(List.of("a")).apply(NUMBERS)).containsExactly(new Pair<>(1, "a"));
    assertThat(zipFlipped(List.of("a")).apply(NUMBERS)).containsExactly(new Pair<>("a", 1));
  }

  @Test
  void lengthPredicatesNeedNoWitnessAndExplainThemselves() {
    assertThat(Stream.of("one", "three", "")
            .filter(hasLength(3).and(isNotEmptyText()))
            .toList())
        .containsExactly("one");
    assertThat(Stream.of(Set.of(1), Set.of()).filter(isEmpty().negate()).toList())
        .containsExactly(Set.of(1));
    assertThat(hasSize(8)
            .and(containsRun(List.of(0, 2)))
            .and(doesNotContain(7))
            .explain(NUMBERS)
            .reasons())
        .containsExactly("doesNotContain(7)");
  }

  @Test
  void usersAreFilteredByTheirEntries() {
    Map<String, Object> bob = Map.of("first_name", "Bob", "online", true, "friends", List.of());
    Map<String, Object> lara = Map.of("first_name", "Lara");
    List<Map<String, Object>> users = List.of(bob, lara);
    var firstNameIs = hasEntry("first_name");
    assertThat(users.stream()
            .filter(firstNameIs.apply("Bob").and(hasKey("friends")))
            .toList())
        .containsExactly(bob);
    assertThat(users.stream()
            .filter(doesNotHaveEntry("online", true))
            .map(valueFor("first_name"))
            .toList())
        .containsExactly(Optional.of("Lara"));
    assertThat(Optional.of(lara).map(withEntry("online", true)).filter(hasEntry("online", true)))
        .isPresent();
  }
}
