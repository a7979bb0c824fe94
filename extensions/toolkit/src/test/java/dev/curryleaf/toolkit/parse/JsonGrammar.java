package dev.curryleaf.toolkit.parse;

import static dev.curryleaf.toolkit.parse.Parsers.characters;
import static dev.curryleaf.toolkit.parse.Parsers.literal;
import static dev.curryleaf.toolkit.parse.Parsers.oneOf;
import static dev.curryleaf.toolkit.parse.Parsers.recursive;
import static dev.curryleaf.toolkit.parse.Parsers.regex;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** JSON written with the combinators, as a realistic grammar and a second opinion. */
final class JsonGrammar {
  private static final Parser<String> SPACE = regex("[ \\t\\r\\n]*");
  private static final Parser<String> STRING = characters(
          c -> c >= ' ' && c != '"' && c != '\\', "text")
      .or(regex("\\\\([\"\\\\/bfnrt]|u[0-9a-fA-F]{4})"))
      .many()
      .between(literal("\""), literal("\""))
      .text();
  private static final Parser<String> SCALAR = oneOf(List.of(
      STRING,
      regex("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?"),
      literal("true"),
      literal("false"),
      literal("null")));

  static final Parser<Object> VALUE = recursive(value -> {
    Parser<Object> padded = value.between(SPACE, SPACE);
    Parser<Object> member = STRING.between(SPACE, SPACE).skip(literal(":")).then(padded, List::of);
    return Parsers.<Object>oneOf(List.of(SCALAR, items("[", padded, "]"), items("{", member, "}")))
        .named("a value");
  });

  static final Parser<Object> DOCUMENT = VALUE.between(SPACE, SPACE);

  private static final List<String> SCALARS =
      List.of("0", "-1.5e+3", "12", "true", "false", "null", "\"\"", "\"a😀\\n\\u00e9\"");
  private static final List<String> SPACES = List.of("", "", " ", "\r\n", "\t", "\r");
  private static final String DAMAGE = "[]{},:\"\\01-+.eEu'/ \n\f";

  private JsonGrammar() {}

  /** Returns JSON, with a character or two changed about half of the time. */
  static String randomText(Random random) {
    StringBuilder text = new StringBuilder(randomValue(random, 3));
    for (int edits = random.nextInt(4) - 1; edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int which = random.nextInt(DAMAGE.length());
      text.replace(at, at + random.nextInt(2), DAMAGE.substring(which, which + random.nextInt(2)));
    }
    return text.toString();
  }

  private static String randomValue(Random random, int depth) {
    Stream<String> parts =
        Stream.generate(() -> randomValue(random, depth - 1)).limit(random.nextInt(4));
    String value = switch (depth == 0 ? 0 : random.nextInt(3)) {
      case 0 -> SCALARS.get(random.nextInt(SCALARS.size()));
      case 1 -> parts.collect(Collectors.joining(",", "[", "]"));
      default -> parts.map(part -> "\"k\":" + part).collect(Collectors.joining(",", "{", "}"));
    };
    return SPACES.get(random.nextInt(SPACES.size()))
        + value
        + SPACES.get(random.nextInt(SPACES.size()));
  }

  private static Parser<List<Object>> items(String open, Parser<Object> item, String close) {
    return item.separatedBy(literal(",")).between(literal(open).skip(SPACE), literal(close));
  }
}
