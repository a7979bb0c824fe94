package dev.curryleaf.toolkit.collection;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ListEditsTest {
  private static final List<Integer> FOUR = List.of(1, 2, 3, 4);

  @Test
  void editsCopies() {
    assertThat(ListEdits.append(FOUR, null)).isEqualTo(Arrays.asList(1, 2, 3, 4, null));
    assertThat(ListEdits.insertAt(FOUR, 1, List.of(8, 9))).isEqualTo(List.of(1, 8, 9, 2, 3, 4));
    assertThat(ListEdits.replaceAt(FOUR, 1, List.of(8, 9))).isEqualTo(List.of(1, 8, 9, 3, 4));
    assertThat(ListEdits.setAt(FOUR, 3, 9)).isEqualTo(List.of(1, 2, 3, 9));
    assertThat(ListEdits.updateAt(FOUR, 0, n -> -n)).isEqualTo(List.of(-1, 2, 3, 4));
    assertThat(ListEdits.updateAt(FOUR, 4, n -> -n)).isEqualTo(FOUR);
    assertThat(ListEdits.removeAt(FOUR, 2)).isEqualTo(List.of(1, 2, 4));
  }

  @Test
  void dropsEndsAndMiddles() {
    assertThat(ListEdits.withoutFirst(FOUR)).isEqualTo(List.of(2, 3, 4));
    assertThat(ListEdits.withoutLast(FOUR)).isEqualTo(List.of(1, 2, 3));
    assertThat(ListEdits.withoutMiddle(FOUR, Middle.LATER)).isEqualTo(List.of(1, 2, 4));
    assertThat(ListEdits.withoutMiddle(FOUR, Middle.EARLIER)).isEqualTo(List.of(1, 3, 4));
    for (Middle middle : Middle.values()) {
      assertThat(ListEdits.withoutMiddle(List.of(1, 2, 3), middle)).isEqualTo(List.of(1, 3));
      assertThat(ListEdits.withoutMiddle(List.of(), middle)).isEmpty();
    }
    assertThat(ListEdits.withoutFirst(List.of())).isEmpty();
    assertThat(ListEdits.withoutLast(List.of())).isEmpty();
  }

  @Test
  void aBadIndexSaysWhichWouldFit() {
    assertThat(assertThrows(IndexOutOfBoundsException.class, () -> ListEdits.setAt(FOUR, 4, 0)))
        .hasMessageThat()
        .isEqualTo("index 4 does not fit a list of size 4; use 0 to 3");
    assertThrows(IndexOutOfBoundsException.class, () -> ListEdits.insertAt(FOUR, 5, FOUR));
    assertThrows(IndexOutOfBoundsException.class, () -> ListEdits.removeAt(FOUR, -1));
  }

  @Test
  void editsTheListItself() {
    List<Integer> list = new ArrayList<>(FOUR);
    assertThat(InPlaceEdits.appendInPlace(list, list.subList(0, 1))).isSameInstanceAs(list);
    assertThat(InPlaceEdits.insertInPlace(list, 0, List.of(0)))
        .isEqualTo(List.of(0, 1, 2, 3, 4, 1));
    assertThat(InPlaceEdits.replaceInPlace(list, 1, List.of())).isEqualTo(List.of(0, 2, 3, 4, 1));
    assertThat(InPlaceEdits.removeInPlace(list, 3, Integer.MAX_VALUE)).isEqualTo(List.of(0, 2, 3));
    assertThat(InPlaceEdits.removeFirstInPlace(InPlaceEdits.removeLastInPlace(list)))
        .containsExactly(2);
    assertThrows(IllegalArgumentException.class, () -> InPlaceEdits.removeInPlace(list, 0, -1));
    assertThat(list).containsExactly(2);
  }

  @Test
  @SuppressWarnings("JdkObsolete") // A list without random access takes a path of its own.
  void laterCallsOfAnInPlaceMapSeeEarlierChanges() {
    List<Integer> sequential = new LinkedList<>(FOUR);
    for (List<Integer> list : List.of(new CopyOnWriteArrayList<>(FOUR), sequential)) {
      InPlaceEdits.mapIndexedInPlace(list, (n, index) -> index == 0 ? n : n + list.get(index - 1));
      assertThat(list).isEqualTo(List.of(1, 3, 6, 10));
    }
  }
}
