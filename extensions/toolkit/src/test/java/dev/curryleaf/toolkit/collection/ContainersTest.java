package dev.curryleaf.toolkit.collection;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.toolkit.control.Iterations;
import dev.curryleaf.toolkit.control.Result;
import dev.curryleaf.toolkit.testing.Extremes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ContainersTest {
  @Test
  void aNonEmptyListKeepsItsType() {
    NonEmptyList<Integer> list =
        NonEmptyList.of("a").append("bb").concat(List.of("ccc")).map(String::length);
    assertThat(list).isEqualTo(List.of(1, 2, 3));
    assertThat(List.of(list.first(), list.last(), list.reduce((a, b) -> a - b)))
        .isEqualTo(List.of(1, 3, -4));
    assertThat(list.rest()).isEqualTo(List.of(2, 3));
    assertThat(NonEmptyList.from(List.of())).isEmpty();
    assertThrows(UnsupportedOperationException.class, list::clear);
    assertThrows(NullPointerException.class, () -> list.append(null));
  }

  @Property(seed = "62", tries = 200)
  void aZipperActsLikeAListWithACursor(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> model = new ArrayList<>(List.of(-1, -2, -3));
    int cursor = 0;
    Zipper<Integer> zipper = Zipper.from(model).orElseThrow();
    for (int fresh = 0; fresh < 40; fresh++) {
      switch (random.nextInt(model.size() > 1 ? 6 : 5)) {
        case 0 -> {
          zipper = zipper.left().orElse(zipper);
          cursor = Math.max(0, cursor - 1);
        }
        case 1 -> {
          zipper = zipper.right().orElse(zipper);
          cursor = Math.min(model.size() - 1, cursor + 1);
        }
        case 2 -> {
          zipper = zipper.replace(fresh);
          model.set(cursor, fresh);
        }
        case 3 -> {
          zipper = zipper.insertLeft(fresh);
          model.add(cursor++, fresh);
        }
        case 4 -> {
          zipper = zipper.insertRight(fresh);
          model.add(cursor + 1, fresh);
        }
        default -> {
          zipper = zipper.delete().orElseThrow();
          model.remove(cursor);
          cursor = Math.min(model.size() - 1, cursor);
        }
      }
      assertThat(zipper.toList()).isEqualTo(model);
      assertThat(List.of(zipper.index(), zipper.focus(), zipper.size()))
          .isEqualTo(List.of(cursor, model.get(cursor), model.size()));
    }
  }

  @Test
  void aZipperHasEnds() {
    Zipper<String> only = Zipper.of("b");
    assertThat(List.of(only.left(), only.right(), only.delete(), Zipper.from(List.of())))
        .isEqualTo(Collections.nCopies(4, Optional.empty()));
    assertThat(only.insertLeft("a").insertRight("c").toString()).isEqualTo("[a, >b<, c]");
    assertThat(only.insertLeft("b")).isNotEqualTo(only.insertRight("b"));
  }

  @Test
  void longZippersAndPairsNeedNoStack() throws Exception {
    onSmallStack(() -> {
      List<Integer> numbers = IntStream.range(0, Extremes.DEEP).boxed().toList();
      Supplier<Object> zipper = () -> Zipper.from(numbers).orElseThrow();
      Supplier<Object> chain = () -> Folds.<Integer, Object>fold(numbers, "start", Pair::new);
      Supplier<Object> shared =
          () -> Folds.<Integer, Object>fold(numbers, "start", (pair, n) -> new Pair<>(pair, pair));
      for (Supplier<Object> make : List.of(zipper, chain, shared)) {
        assertThat(make.get().equals(make.get())).isTrue();
        assertThat(make.get().hashCode()).isEqualTo(make.get().hashCode());
        assertThat(make.get().toString()).isNotEmpty();
      }
      assertThat(chain.get().equals(Folds.<Integer, Object>fold(numbers, "other", Pair::new)))
          .isFalse();
    });
  }

  @Test
  void pairsThatShareInDifferentWaysCompareQuickly() {
    Object single = "x";
    Object left = "x";
    Object right = "x";
    for (int level = 0; level < 100; level++) {
      single = new Pair<>(single, single);
      Object nextLeft = new Pair<>(left, right);
      right = new Pair<>(left, right);
      left = nextLeft;
    }
    assertThat(single.equals(left)).isTrue();
  }

  @Test
  void aPairSpreadsAndPrints() {
    assertThat(new Pair<>("ab", 2).<String>spread(String::repeat)).isEqualTo("abab");
    assertThat(new Pair<>(new Pair<>(1, null), "a").toString()).isEqualTo("((1, null), a)");
  }

  @Test
  void containersOfAnyMixNestWithoutTheStack() throws Exception {
    List<UnaryOperator<Object>> wrappers = List.of(
        NonEmptyList::of,
        Zipper::of,
        Result::success,
        Result::failure,
        Optional::of,
        part -> new Indexed<>(0, part),
        part -> new Pair<>(part, 1),
        part -> new Partition<>(List.of(part), List.of()));
    Function<Object, Object> nest = leaf -> Folds.<Integer, Object>fold(
        Iterations.countTo(Extremes.DEEP),
        leaf,
        (part, n) -> wrappers.get(n % 8).apply(part));
    onSmallStack(() -> {
      Object deep = nest.apply("x");
      Object same = nest.apply("x");
      assertThat(deep.equals(same)).isTrue();
      assertThat(deep.hashCode()).isEqualTo(same.hashCode());
      assertThat(deep.equals(nest.apply("y"))).isFalse();
      assertThat(
              deep.toString()
                  .contains(
                      "Partition[accepted=[(Indexed[index=0, value=Optional[Failure(Success([>[x]<]))]], 1)], rejected=[]]"))
          .isTrue();
    });
  }

  @Test
  void aNonEmptyListKeepsTheContractOfLists() {
    List<Object> plain = List.of(Optional.of(List.of(1, 2)), new Pair<>(List.of(), "a"));
    Object list = NonEmptyList.from(plain).orElseThrow();
    assertThat(List.of(list.equals(plain), plain.equals(list))).containsExactly(true, true);
    assertThat(list.hashCode()).isEqualTo(plain.hashCode());
    assertThat(list.toString()).isEqualTo(plain.toString());
  }
}
