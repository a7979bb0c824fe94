package dev.curryleaf.toolkit.collection;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DictionariesTest {
  @Test
  void tellsAMissingKeyFromANullValue() {
    Map<Object, Object> map = mapOf("a", 1, "b", null);
    assertThat(Dictionaries.valueFor(map, "a")).hasValue(1);
    assertThat(Dictionaries.valueFor(map, "b")).isEmpty();
    assertThat(Dictionaries.hasKey(map, "b")).isTrue();
    assertThat(Dictionaries.hasEntry(map, "b", null)).isTrue();
    assertThat(Dictionaries.hasEntry(map, "c", null)).isFalse();
    assertThat(Dictionaries.hasKey(Map.of("a", 1), null)).isFalse();
    assertThat(Dictionaries.valueFor(new TreeMap<>(Map.of("a", 1)), 1)).isEmpty();
  }

  @Test
  void editsKeepTheOrderAndTheOriginal() {
    Map<Object, Object> map = mapOf("b", 1, "a", 2);
    assertThat(Dictionaries.withEntry(map, "0", 3))
        .containsExactly("b", 1, "a", 2, "0", 3)
        .inOrder();
    assertThat(Dictionaries.updateValue(map, "b", n -> null))
        .containsExactly("b", null, "a", 2)
        .inOrder();
    assertThat(Dictionaries.updateValue(map, "c", n -> 9)).isEqualTo(map);
    assertThat(map).containsExactly("b", 1, "a", 2);
    assertThrows(UnsupportedOperationException.class, Dictionaries.withEntry(map, "c", 3)::clear);
  }

  @Test
  void copiesMatchKeysAsTheOriginalDoes() {
    Map<String, Integer> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.put("Age", 1);
    assertThat(
            Dictionaries.updateValue(Dictionaries.withEntry(headers, "AGE", 2), "age", n -> n + 1))
        .containsExactly("Age", 3);
    IdentityHashMap<Object, Integer> none = new IdentityHashMap<>();
    Map<Object, Integer> one = Dictionaries.withEntry(none, new ArrayList<>(), 1);
    Map<Object, Integer> two = Dictionaries.withEntry(one, new ArrayList<>(), 2);
    assertThat(two).hasSize(2);
    assertThrows(
        IllegalArgumentException.class,
        () -> Dictionaries.sortEntries(two, Map.Entry.comparingByValue()));
  }

  @Test
  void splitsAndJoinsKeysAndValues() {
    Map<String, Integer> map = Dictionaries.zipToMap(List.of("b", "a", "b"), List.of(1, 2, 3));
    assertThat(Dictionaries.keysAndValues(map))
        .isEqualTo(new Pair<>(List.of("b", "a"), List.of(3, 2)));
    assertThat(assertThrows(
            IllegalArgumentException.class, () -> Dictionaries.zipToMap(List.of(1), List.of())))
        .hasMessageThat()
        .contains("1 keys but 0 values");
  }

  @Test
  void tabulatesEachKeyOnce() {
    AtomicInteger calls = new AtomicInteger();
    assertThat(Dictionaries.tabulate(List.of("b", "a", "b"), key -> calls.incrementAndGet()))
        .containsExactly("b", 1, "a", 2)
        .inOrder();
  }

  @Test
  void sortsStably() {
    LinkedHashMap<String, Integer> map = new LinkedHashMap<>();
    map.put("b", 1);
    map.put("a", 1);
    map.put("Z", 0);
    assertThat(Dictionaries.sortByKey(map).keySet())
        .containsExactly("Z", "a", "b")
        .inOrder();
    assertThat(Dictionaries.sortEntriesInPlace(map, Map.Entry.comparingByValue()))
        .isSameInstanceAs(map);
    assertThat(map.keySet()).containsExactly("Z", "b", "a").inOrder();
  }
}
