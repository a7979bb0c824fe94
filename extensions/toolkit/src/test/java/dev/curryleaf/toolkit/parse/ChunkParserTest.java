package dev.curryleaf.toolkit.parse;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.curryleaf.toolkit.parse.Parsers.character;
import static dev.curryleaf.toolkit.parse.Parsers.characters;
import static dev.curryleaf.toolkit.parse.Parsers.end;
import static dev.curryleaf.toolkit.parse.Parsers.integer;
import static dev.curryleaf.toolkit.parse.Parsers.lineBreak;
import static dev.curryleaf.toolkit.parse.Parsers.literal;
import static dev.curryleaf.toolkit.parse.Parsers.literalIgnoringCase;
import static dev.curryleaf.toolkit.parse.Parsers.regex;
import static dev.curryleaf.toolkit.parse.Parsers.whitespace;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.toolkit.collection.Pair;
import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.pretty.Printouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChunkParserTest {
  private static final List<String> PIECES =
      List.of("a", "b", "A", "1", " ", "\r", "\n", "\r\n", "😀", "\u0301", "\ud83d");
  private static final List<Parser<?>> TERMINALS = List.of(
      literal("a"),
      literal("a😀"),
      literalIgnoringCase("ab"),
      character(c -> true, "anything"),
      character(Character::isSupplementaryCodePoint, "an emoji"),
      characters(Character::isLetter, "a letter"),
      whitespace(),
      lineBreak(),
      integer(),
      end(),
      Parsers.fail("nothing"),
      regex("\\R"),
      regex("\\X"),
      regex("a+b?"),
      regex(".$"),
      regex("(?m).*$"),
      regex("\\w\\b"),
      regex("a(?!b1)"),
      regex("[^\\n]*\\n"),
      regex("ab1|a"));

  private final List<Object> items = new ArrayList<>();

  @Test
  void handsOnEachItemAsSoonAsItIsCertain() {
    ChunkParser<Long> parser =
        ChunkParser.skipping(whitespace(), integer().skip(literal(";")), items::add);
    parser.feed(" 1; 2");
    assertThat(items).containsExactly(1L);
    parser.feed("3;");
    assertThat(items).containsExactly(1L, 23L);
    parser.feed("\n");
    parser.finish();
    assertThat(parser.remainder()).isEmpty();
    assertThrows(IllegalStateException.class, () -> parser.feed("4;"));
  }

  @Test
  void leftoverTextIsAnErrorAndIsNotLost() {
    ChunkParser<Long> parser = ChunkParser.of(integer().skip(lineBreak()), items::add);
    parser.feed("1\r");
    parser.feed("\n2\n34");
    assertThat(assertThrows(SyntaxException.class, parser::finish))
        .hasMessageThat()
        .isEqualTo("line 3, column 3: expected a line break but found the end of the text");
    assertThat(items).containsExactly(1L, 2L);
    assertThat(parser.remainder()).isEqualTo("34");
  }

  @Test
  void anItemThatReadsNothingIsAnErrorRatherThanALoop() {
    ChunkParser<String> parser = ChunkParser.of(whitespace(), items::add);
    assertThat(
            assertThrows(SyntaxException.class, () -> parser.feed(" x")).error().expected())
        .containsExactly("an item that is not empty");
  }

  @Test
  void aLongItemInSmallChunksIsReadOnce() {
    AtomicInteger tests = new AtomicInteger();
    Parser<String> letters = characters(c -> tests.incrementAndGet() > 0 && c == 'a', "a");
    String text = "a".repeat(100_000) + "b".repeat(100_000);
    assertThat(outcome(letters.then(regex("b+")).text(), text, () -> 1)).containsExactly(text);
    assertThat(tests.get()).isEqualTo(100_001);
  }

  @Property(seed = "66", tries = 10_000)
  void anyChunkingOfAnyGrammarGivesTheSameOutcome(@ForAll long seed) {
    Random random = new Random(seed);
    Parser<?> item = randomParser(random, 3);
    String text = random
        .ints(random.nextInt(12), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
    checkChunkings(
        random.nextBoolean() ? item : item.text().or(character(c -> true, "anything")),
        text,
        random);
  }

  @Property(seed = "67", tries = 500)
  void anyChunkingOfJsonGivesTheSameOutcome(@ForAll long seed) {
    Random random = new Random(seed);
    checkChunkings(
        JsonGrammar.DOCUMENT,
        JsonGrammar.randomText(random) + "\r\n" + JsonGrammar.randomText(random),
        random);
  }

  private static void checkChunkings(Parser<?> item, String text, Random random) {
    List<Object> whole = outcome(item, text, text::length);
    String shown = Printouts.pretty(text);
    assertWithMessage("%s", shown).that(outcome(item, text, () -> 1)).isEqualTo(whole);
    assertWithMessage("%s", shown)
        .that(outcome(item, text, () -> random.nextInt(4)))
        .isEqualTo(whole);
    Parsed<? extends List<?>> atOnce = item.many().parsePrefix(text, 0).orElseThrow();
    assertWithMessage("%s", shown)
        .that(Sequences.reject(whole, ParseError.class::isInstance))
        .isEqualTo(atOnce.value());
    assertThat(whole.size() == atOnce.value().size()).isEqualTo(atOnce.end() == text.length());
  }

  /** Returns the items, followed by the error if there is one. */
  private static List<Object> outcome(Parser<?> item, String text, Supplier<Integer> chunkSize) {
    List<Object> outcome = new ArrayList<>();
    ChunkParser<?> parser = ChunkParser.of(item, outcome::add);
    try {
      int start = 0;
      while (start < text.length()) {
        int end = Math.min(text.length(), start + chunkSize.get());
        parser.feed(text.substring(start, end));
        start = end;
      }
      parser.finish();
    } catch (SyntaxException e) {
      outcome.add(e.error());
    }
    return outcome;
  }

  private static Parser<?> randomParser(Random random, int depth) {
    if (depth == 0) {
      return TERMINALS.get(random.nextInt(TERMINALS.size()));
    }
    Parser<?> one = randomParser(random, random.nextInt(depth));
    Parser<?> other = randomParser(random, depth - 1);
    return switch (random.nextInt(10)) {
      case 0 -> one.then(other, Pair::new);
      case 1 -> Parsers.oneOf(List.of(one, other));
      case 2 -> other.many();
      case 3 -> other.optional();
      case 4 -> one.separatedBy(other);
      case 5 -> one.notFollowedBy(other, "something else");
      case 6 -> one.lookAhead().then(other);
      case 7 -> other.text().filter(text -> text.length() % 2 == 1, "an odd length");
      case 8 -> other.named("a name");
      default ->
        Parsers.recursive(self -> Parsers.oneOf(List.of(literal("a").then(self).skip(one), other)));
    };
  }
}
