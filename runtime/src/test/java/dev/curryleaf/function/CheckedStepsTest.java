package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

final class CheckedStepsTest {
  private static final Pred<String> SHORT = Pred.of("short", s -> s.length() < 3);
  private static final CheckedFn1<String, String, IOException> READ = CheckedStepsTest::read;
  private static final CheckedPred<String, IOException> EXISTS = new CheckedPred<>() {
    @Override
    public boolean test(String name) throws IOException {
      return read(name).startsWith("a");
    }

    @Override
    public String toString() {
      return "exists";
    }
  };

  private static String read(String name) throws FileNotFoundException {
    if (name.isEmpty()) {
      throw new FileNotFoundException();
    }
    return name + "!";
  }

  @Test
  void predicatesCombineAndPrint() throws IOException {
    CheckedPred<String, IOException> rule = EXISTS.negate().or(EXISTS.and(SHORT));
    assertThat(rule.toString()).isEqualTo("not exists or (exists and short)");
    assertThat(rule.test("b")).isTrue();
    assertThat(rule.test("a")).isTrue();
    assertThat(rule.test("abc")).isFalse();
    assertThat(rule.unchecked().explain("abc").reasons())
        .containsExactly("not exists", "short")
        .inOrder();
  }

  @Test
  void theSecondPredicateIsAskedOnlyIfItMustBe() throws IOException {
    CheckedPred<Object, FileNotFoundException> throwing = any -> read("").isEmpty();
    Predicate<Object> never = any -> {
      throw new AssertionError("the answer was already known");
    };
    assertThat(EXISTS.and(throwing).and(never).test("b")).isFalse();
    assertThat(EXISTS.or(throwing).or(never).test("a")).isTrue();
    assertThrows(FileNotFoundException.class, () -> EXISTS.and(throwing).test("a"));
  }

  @Test
  void aCombinationThrowsTheSameUntilItIsUnchecked() {
    for (CheckedPred<String, IOException> rule : List.of(
        EXISTS.negate(),
        EXISTS.and(SHORT),
        EXISTS.or(s -> read(s).isEmpty()),
        READ.satisfies(SHORT))) {
      assertThrows(FileNotFoundException.class, () -> rule.test(""));
      assertThrows(UncheckedIOException.class, () -> rule.unchecked().test(""));
    }
  }

  @Test
  void functionsTakeLambdasAndOrdinarySteps() throws IOException {
    Function<CharSequence, Integer> length = CharSequence::length;
    assertThat(READ.andThen(READ).andThen(s -> read(s + "?")).apply("a")).isEqualTo("a!!?!");
    assertThat(READ.andThen(length).apply("a")).isEqualTo(2);
    assertThrows(FileNotFoundException.class, () -> READ.andThen(s -> read("")).apply("a"));
    assertThat(READ.satisfies(SHORT).test("ab")).isFalse();
    assertThat(READ.satisfies(SHORT).toString()).isEqualTo("short");
  }

  @Test
  void sinksRunInOrder() throws IOException {
    List<Object> seen = new ArrayList<>();
    CheckedSink<String, IOException> sink = s -> seen.add(read(s));
    Consumer<Object> ordinary = seen::add;
    sink.andThen(ordinary).andThen(s -> seen.add(read(s + s))).accept("a");
    sink.unchecked().compose(Integer::toHexString).accept(11);
    assertThat(seen).containsExactly("a!", "a", "aa!", "b!").inOrder();
  }

  @Test
  void longChainsDoNotOverflow() throws IOException {
    CheckedPred<String, IOException> chain = EXISTS;
    for (int i = 0; i < 20_000; i++) {
      chain = chain.and(EXISTS).negate();
    }
    CheckedPred<String, IOException> rule = chain;
    assertThat(rule.test("a")).isTrue();
    assertThat(rule.unchecked().test("a")).isTrue();
    assertThrows(FileNotFoundException.class, () -> rule.test(""));
  }

  @Test
  void aPipedValueGoesThroughBothKindsOfStep() throws IOException {
    Piped<String> piped = Piped.of(" a").then(String::strip).thenChecked(READ);
    assertThat(piped.get()).isEqualTo("a!");
    assertThat(piped.test(SHORT)).isTrue();
    assertThat(piped.testChecked(EXISTS.negate())).isFalse();
    assertThat(Piped.<String>of(null).then(s -> s + "!").get()).isEqualTo("null!");
    assertThrows(FileNotFoundException.class, () -> Piped.of("").thenChecked(READ));
  }

  @Test
  void nullFailsAtOnce() {
    CheckedSink<String, IOException> sink = s -> {};
    List<Executable> calls = List.of(
        () -> EXISTS.and(null),
        () -> EXISTS.or((Predicate<String>) null),
        () -> READ.andThen(null),
        () -> READ.andThen((Function<String, String>) null),
        () -> READ.satisfies(null),
        () -> sink.andThen(null),
        () -> sink.unchecked().compose(null),
        () -> Piped.of("").then(null),
        () -> Piped.of("").test(null));
    for (Executable call : calls) {
      assertThat(assertThrows(NullPointerException.class, call))
          .hasMessageThat()
          .matches("\\w+ is null");
    }
  }
}
