package dev.curryleaf.toolkit.parse;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.parse.Parsers.character;
import static dev.curryleaf.toolkit.parse.Parsers.characters;
import static dev.curryleaf.toolkit.parse.Parsers.integer;
import static dev.curryleaf.toolkit.parse.Parsers.lazy;
import static dev.curryleaf.toolkit.parse.Parsers.lineBreak;
import static dev.curryleaf.toolkit.parse.Parsers.literal;
import static dev.curryleaf.toolkit.parse.Parsers.literalIgnoringCase;
import static dev.curryleaf.toolkit.parse.Parsers.recursive;
import static dev.curryleaf.toolkit.parse.Parsers.regex;
import static dev.curryleaf.toolkit.parse.Parsers.whitespace;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.toolkit.collection.Folds;
import dev.curryleaf.toolkit.control.Iterations;
import dev.curryleaf.toolkit.testing.Extremes;
import dev.curryleaf.toolkit.tree.Trees;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ParserTest {
  private static final Parser<List<Long>> NUMBERS = integer()
      .token()
      .separatedBy(literal(",").token())
      .between(literal("[").token(), literal("]"));

  @Test
  void readsTextAsPeopleTypeIt() {
    assertThat(NUMBERS.parse("[\u00a01,\r\n-2 , +3]").orElseThrow())
        .isEqualTo(List.of(1L, -2L, 3L));
    assertThat(NUMBERS.parse("[]").orElseThrow()).isEmpty();
    assertThat(literalIgnoringCase("title𐐀").parse("TITLE𐐨").orElseThrow()).isEqualTo("TITLE𐐨");
    assertThat(lineBreak().many().parse("\r\n\n\r").orElseThrow())
        .isEqualTo(List.of("\r\n", "\n", "\r"));
    assertThat(character(c -> true, "anything").atLeastOnce().parse("😀a").orElseThrow())
        .isEqualTo(List.of("😀", "a"));
  }

  @Test
  void reportsTheFurthestFailureWithAllThatWasExpected() {
    assertThat(error(NUMBERS, "[1,\r\n 2 x]"))
        .isEqualTo(new ParseError(
            8, 2, 4, List.of("\",\"", "\"]\""), "expected \",\" or \"]\" but found \"x\""));
    assertThat(error(NUMBERS, "[1,").toString())
        .isEqualTo("line 1, column 4: expected an integer but found the end of the text");
    assertThat(error(literal("😀"), "😀😀").toString())
        .isEqualTo("line 1, column 2: expected the end of the text but found \"😀\"");
    assertThat(error(NUMBERS, "[9223372036854775808]").toString())
        .startsWith("line 1, column 2: expected an integer that fits in 64 bits");
  }

  @Test
  void choiceBacktracksAndTheFirstMatchIsFinal() {
    Parser<String> a = literal("a");
    assertThat(a.then(literal("b")).or(a.then(literal("c"))).parse("ac").orElseThrow())
        .isEqualTo("c");
    assertThat(a.or(literal("ab")).parse("ab").isSuccess()).isFalse();
    assertThat(a.then(a).optional().skip(a).parse("a").orElseThrow()).isEmpty();
  }

  @Test
  void aValueCanChooseWhatComesNext() {
    Parser<String> counted = integer().skip(literal(":")).flatMap(n -> regex(".{" + n + "}"));
    assertThat(counted.many().parse("2:ab1:c").orElseThrow()).isEqualTo(List.of("ab", "c"));
    assertThat(counted.parsePrefix("--1:abc", 2).orElseThrow()).isEqualTo(new Parsed<>("a", 5));
  }

  @Test
  void looksAheadWithoutMoving() {
    Parser<String> letters = characters(Character::isLetter, "a letter");
    assertThat(literal("a").lookAhead().then(letters).parse("ab").orElseThrow()).isEqualTo("ab");
    Parser<String> keyword = literal("if").notFollowedBy(letters, "the end of the word");
    assertThat(keyword.parse("if").isSuccess()).isTrue();
    assertThat(error(keyword, "iffy").expected()).containsExactly("the end of the word");
  }

  @Test
  void chainsFromTheLeft() {
    Parser<BinaryOperator<Long>> minus = literal("-").as((a, b) -> a - b);
    assertThat(integer().chainLeft(minus).parse("8-2-1").orElseThrow()).isEqualTo(5);
  }

  @Test
  void repeatingWhatReadsNothingEnds() {
    assertThat(whitespace().many().many().skip(literal("a")).parse("a").orElseThrow())
        .isEmpty();
  }

  @Test
  void aNullValueIsRefusedRatherThanTakenForAFailure() {
    assertThrows(NullPointerException.class, () -> integer().map(n -> null).parse("1"));
  }

  @Test
  void deepAndLongInputNeedsNoStack() throws Exception {
    onSmallStack(() -> {
      String deep = "[".repeat(Extremes.DEEP) + "]".repeat(Extremes.DEEP);
      assertThat(Trees.depth((List<?>) JsonGrammar.DOCUMENT.parse(deep).orElseThrow()))
          .isEqualTo(Extremes.DEEP);
      assertThat(error(JsonGrammar.DOCUMENT, deep.substring(1)).offset())
          .isEqualTo(deep.length() - 2);
      Parser<BinaryOperator<Long>> plus = literal("&").as(Long::sum);
      assertThat(
              integer().chainLeft(plus).parse("1&".repeat(Extremes.DEEP) + "0").orElseThrow())
          .isEqualTo(Extremes.DEEP);
      Parser<String> wide = Folds.fold(
          Iterations.countTo(Extremes.DEEP), literal("a"), (all, n) -> all.or(literal(n + ";")));
      assertThat(wide.parse("49999;").isSuccess()).isTrue();
      assertThat(error(wide, "?").problem()).contains(" more but found");
    });
  }

  @Test
  void limitsAreErrorsThatNameTheFix() throws Exception {
    onSmallStack(() -> {
      assertThat(error(JsonGrammar.DOCUMENT, "[".repeat(Parser.MAX_DEPTH)).problem())
          .contains("nest the text less deeply");
      assertThat(error(regex("(a|bc)*"), "abc".repeat(Extremes.DEEP)).problem()).contains("many()");
      assertThat(error(freshLeftRecursion(), "a").problem()).contains("chainLeft");
    });
  }

  private static Parser<String> freshLeftRecursion() {
    return lazy(() -> freshLeftRecursion().skip(literal("a")));
  }

  @Test
  void leftRecursionIsAFaultOfTheGrammar() {
    Parser<Long> sum =
        recursive(self -> whitespace().then(self).then(integer(), Long::sum).or(integer()));
    assertThat(assertThrows(IllegalStateException.class, () -> sum.parse("1+2")))
        .hasMessageThat()
        .contains("left-recursive");
  }

  @Test
  void aRuleIsReadOnceAtEachPlace() {
    AtomicInteger reads = new AtomicInteger();
    Parser<Long> sum = recursive(self -> {
      Parser<Long> term = integer()
          .filter(n -> reads.incrementAndGet() > 0, "a count")
          .or(self.between(literal("("), literal(")")));
      return term.skip(literal("*")).or(term.skip(literal("/"))).or(term);
    });
    assertThat(sum.parse("(".repeat(1_000) + "7" + ")".repeat(1_000)).orElseThrow())
        .isEqualTo(7);
    assertThat(reads.get()).isEqualTo(3);
  }

  @Test
  void quadraticOrWorseBacktrackingIsCutShort() {
    Parser<String> rescan = characters(c -> c == 'a', "a").skip(literal("b")).or(literal("a"));
    assertThat(error(rescan.many(), "a".repeat(10_000)).problem()).contains("steps a character");
    assertThat(error(regex("(.*a){20}b"), "a".repeat(40)).problem()).contains("steps a character");
  }

  @Test
  void tryingEveryOffsetReadsEachCharacterABoundedNumberOfTimes() {
    String text = "ab 12\r\n😀".repeat(3_000);
    AtomicInteger reads = new AtomicInteger();
    CharSequence counted = new CharSequence() {
      @Override
      public int length() {
        return text.length();
      }

      @Override
      public char charAt(int index) {
        reads.incrementAndGet();
        return text.charAt(index);
      }

      @Override
      public CharSequence subSequence(int from, int to) {
        reads.addAndGet(to - from);
        return text.substring(from, to);
      }

      @Override
      public String toString() {
        reads.addAndGet(text.length());
        return text;
      }
    };
    for (int offset = text.length() - 1; offset >= 0; offset--) {
      ParseError error =
          literal("?").parsePrefix(counted, offset).toOptionalError().orElseThrow();
      if (offset % 9 == 0) {
        assertThat(List.of(error.offset(), error.line(), error.column()))
            .isEqualTo(List.of((long) offset, offset / 9 + 1L, offset == 0 ? 1L : 2L));
      }
    }
    assertThat(reads.get() / text.length()).isLessThan(50);
  }

  @Test
  void linesAreCountedAgainInAnEditedBuffer() {
    StringBuilder buffer = new StringBuilder("x".repeat(1_000));
    Supplier<Long> line =
        () -> integer().parsePrefix(buffer, 999).toOptionalError().orElseThrow().line();
    assertThat(line.get()).isEqualTo(1);
    buffer.setCharAt(0, '\n');
    assertThat(line.get()).isEqualTo(2);
  }

  private static ParseError error(Parser<?> parser, String text) {
    return parser.parse(text).toOptionalError().orElseThrow();
  }
}
