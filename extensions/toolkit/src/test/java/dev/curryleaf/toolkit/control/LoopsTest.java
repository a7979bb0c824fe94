package dev.curryleaf.toolkit.control;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.toolkit.collection.Folds;
import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.testing.Extremes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LoopsTest {
  private static Trampoline<Boolean> isEven(int n) {
    return n == 0 ? Trampoline.done(true) : Trampoline.defer(() -> isOdd(n - 1));
  }

  private static Trampoline<Boolean> isOdd(int n) {
    return n == 0 ? Trampoline.done(false) : Trampoline.defer(() -> isEven(n - 1));
  }

  @Test
  void trampolinesRecurseToAnyDepth() throws Exception {
    onSmallStack(() -> {
      assertThat(isEven(1_000_001).run()).isFalse();
      Trampoline<Integer> count = Folds.fold(
          Iterations.countTo(Extremes.DEEP),
          Trampoline.done(0),
          (sum, n) -> sum.map(total -> total + 1));
      assertThat(List.of(count.run(), count.run())).containsExactly(Extremes.DEEP, Extremes.DEEP);
      assertThat(Recursions.<Long, Long>fixTrampolined(
              100_000L,
              (self, n) -> n == 0 ? Trampoline.done(0L) : self.apply(n - 1).map(sum -> sum + n)))
          .isEqualTo(5_000_050_000L);
    });
  }

  @Test
  void aLambdaCanCallItself() {
    assertThat(Recursions.<Integer, Integer>fix(5, (self, n) -> n == 0 ? 1 : n * self.apply(n - 1)))
        .isEqualTo(120);
  }

  @Test
  void countsAndGenerates() {
    Iterable<Integer> three = Iterations.countTo(3);
    assertThat(Sequences.concat(List.of(three, Iterations.countTo(-1), three)))
        .isEqualTo(List.of(0, 1, 2, 0, 1, 2));
    assertThat(Iterations.generate(3, n -> n * n)).isEqualTo(List.of(0, 1, 4));
    assertThat(Iterations.generateEvery(Integer.MAX_VALUE, 1 << 30, n -> n))
        .isEqualTo(List.of(0, 1 << 30));
    assertThat(Iterations.successors(1, 3, n -> n * 2)).isEqualTo(List.of(2, 4, 8));
    assertThat(Iterations.successors(1, -1, n -> n * 2)).isEmpty();
    assertThrows(IllegalArgumentException.class, () -> Iterations.generateEvery(3, 0, n -> n));
  }

  @Test
  void repeatsUpOrDown() {
    List<Integer> seen = new ArrayList<>();
    Iterations.repeat(2, seen::add);
    Iterations.repeatDownwards(3, seen::add);
    Iterations.repeatDownwards(Integer.MIN_VALUE, seen::add);
    assertThat(seen).isEqualTo(List.of(0, 1, 2, 1, 0));
  }

  @Test
  void callsSeveralFunctions() {
    List<Function<String, Optional<Integer>>> attempts = List.of(
        text -> Optional.empty(),
        text -> Optional.of(text.length()),
        text -> Optional.of(Integer.parseInt(text)));
    assertThat(Calls.firstPresent("abc", attempts)).hasValue(3);
    assertThat(Calls.firstPresent("abc", attempts.subList(0, 1))).isEmpty();
    assertThat(Calls.applyEach("7", attempts))
        .isEqualTo(List.of(Optional.empty(), Optional.of(1), Optional.of(7)));
  }

  @Test
  void doingNothingFitsAnyArity() {
    Map<String, Integer> map = new HashMap<>(Map.of("a", 1));
    map.forEach(Calls::doNothing);
    Optional.empty().ifPresentOrElse(Calls::doNothing, Calls::doNothing);
    assertThat(map).containsExactly("a", 1);
  }

  @Test
  void combinesBooleans() {
    assertThat(List.of(Conditions.allTrue(true, true), Conditions.allTrue(true, true, false)))
        .isEqualTo(List.of(true, false));
    assertThat(List.of(Conditions.anyTrue(false, false), Conditions.anyTrue(false, false, true)))
        .isEqualTo(List.of(false, true));
  }

  @Test
  void aRegistryKeepsOrderAndRefusesDuplicates() {
    Registry<Integer> registry = new Registry<>();
    registry.register("b", 1);
    registry.register("a", 2);
    Map<String, Integer> snapshot = registry.snapshot();
    assertThat(assertThrows(IllegalArgumentException.class, () -> registry.register("b", 3)))
        .hasMessageThat()
        .startsWith("\"b\" is already registered");
    assertThat(registry.find("a")).hasValue(2);
    assertThat(registry.unregister("b")).hasValue(1);
    assertThat(registry.find("b")).isEmpty();
    assertThat(snapshot).containsExactly("b", 1, "a", 2).inOrder();
  }

  @Test
  void anOverflowInFixNamesTheWayOut() throws Exception {
    onSmallStack(() -> assertThat(assertThrows(
            StackOverflowError.class,
            () -> Recursions.<Integer, Integer>fix(
                Extremes.DEEP, (self, n) -> n == 0 ? 0 : 1 + self.apply(n - 1))))
        .hasMessageThat()
        .contains("fixTrampolined"));
  }
}
