package dev.curryleaf.examples;

import static dev.curryleaf.toolkit.parse.Parsers.character;
import static dev.curryleaf.toolkit.parse.Parsers.characters;
import static dev.curryleaf.toolkit.parse.Parsers.end;
import static dev.curryleaf.toolkit.parse.Parsers.literal;
import static dev.curryleaf.toolkit.parse.Parsers.oneOf;
import static dev.curryleaf.toolkit.parse.Parsers.regex;
import static dev.curryleaf.toolkit.parse.Parsers.whitespace;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.control.Result;
import dev.curryleaf.toolkit.convert.Conversions;
import dev.curryleaf.toolkit.parse.Parser;
import dev.curryleaf.toolkit.text.Lines;
import dev.curryleaf.toolkit.text.SpacesFn;
import dev.curryleaf.toolkit.tree.KeyPath;
import dev.curryleaf.toolkit.tree.KeyPaths;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a settings file into nested maps, with the toolkit's parsers.
 *
 * <pre>
 * # A comment starts with # or ;
 * host = example.com    # or follows a value after a space
 * [log]
 * level = info          # the same as log.level
 * prefix = "a # b"
 * </pre>
 *
 * <p>Each line is parsed by itself, so a mistake in one cannot swallow the next. Names may be in
 * either case, and only quotes keep a non-breaking space.
 */
final class SettingsFile {
  private sealed interface Line {}

  private record Section(List<String> path) implements Line {}

  private record Setting(List<String> path, Object value) implements Line {}

  private static final char NON_BREAKING_SPACE = 0xA0;

  private static final Parser<List<String>> PATH = regex("[\\p{L}\\p{M}\\p{N}_-]+")
      .named("a name")
      .atLeastOnceSeparatedBy(literal("."))
      .map(names -> Sequences.map(names, name -> name.toLowerCase(Locale.ROOT)))
      .token();

  private static final Parser<String> WORD = characters(SpacesFn.isNotSpace(), "a value");
  private static final Parser<String> COMMENT = regex("(?s)[#;].*").named("a comment");

  // A value may start with #, as a colour does, but then has no space after it.
  private static final Parser<Object> UNQUOTED = regex("(?![\"'“”„‘’]|[#;](?:\\h|$))")
      .named("a value, in straight quotes if any")
      .then(WORD)
      .then(characters(SpacesFn.isSpace(), "a space")
          .notFollowedBy(COMMENT, "more of the value")
          .then(WORD)
          .many())
      .text()
      .map(text -> numberOrText(text.replace(NON_BREAKING_SPACE, ' ')));

  private static final Parser<Object> VALUE = oneOf(
      List.of(quoted('"'), quoted('\''), UNQUOTED, COMMENT.or(end()).lookAhead().as("")));

  private static final Parser<Line> SECTION =
      PATH.between(literal("[").token(), literal("]")).map(Section::new);
  private static final Parser<Line> SETTING =
      PATH.skip(literal("=").token()).then(VALUE, Setting::new);
  private static final Parser<Optional<Line>> LINE =
      whitespace().then(SECTION.or(SETTING).token().optional()).skip(COMMENT.optional());

  private final Map<String, Object> settings = new LinkedHashMap<>();

  /** The line that first used each name, as that of a setting or of a group of them. */
  private final Map<List<String>, Integer> firstLines = new HashMap<>();

  private List<String> section = List.of();

  private SettingsFile() {}

  /** Decodes UTF-8, or UTF-16 with a byte-order mark. Other encodings could only be guessed. */
  static Result<String, String> decode(byte[] file) {
    int mark = file.length < 2 ? 0 : ByteBuffer.wrap(file).getChar();
    Charset charset = mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8;
    ByteBuffer bytes = ByteBuffer.wrap(file);
    return Result.attempt(() -> charset.newDecoder().decode(bytes).toString())
        .mapError(malformed -> new String(file, 0, bytes.position(), charset))
        // UTF-16 without its mark is often valid UTF-8, but full of zeros.
        .flatMap(text -> text.indexOf(0) < 0
            ? Result.<String, String>success(text)
            : Result.failure(text.substring(0, text.indexOf(0))))
        .mapError(readable -> "line " + Math.max(1, Lines.splitLines(readable).size())
            + " is not valid " + charset + " text; save the file as UTF-8");
  }

  /** Returns the settings, or the first problem with its line. */
  static Result<Map<String, Object>, String> parse(String text) {
    SettingsFile file = new SettingsFile();
    List<String> lines = Lines.splitLines(text);
    for (int index = 0; index < lines.size(); index++) {
      int number = index + 1;
      Optional<String> problem = LINE.parse(lines.get(index))
          .fold(
              line -> line.flatMap(found -> file.add(found, number)),
              error -> Optional.of(", column " + error.column() + ": " + error.problem()));
      if (problem.isPresent()) {
        return Result.failure("line " + number + problem.get());
      }
    }
    return Result.success(file.settings);
  }

  /** Returns a problem if the line would replace an earlier setting, or a group of them. */
  private Optional<String> add(Line line, int number) {
    if (line instanceof Section heading) {
      section = heading.path();
      return Optional.empty();
    }
    Setting setting = (Setting) line;
    List<String> path = Sequences.concat(List.of(section, setting.path()));
    for (int length = 1; length <= path.size(); length++) {
      List<String> name = path.subList(0, length);
      Integer earlier = firstLines.putIfAbsent(name, number);
      boolean joinsGroup = length < path.size()
          && KeyPaths.getIn(settings, KeyPath.from(name)).orElse(null) instanceof Map;
      if (earlier != null && !joinsGroup) {
        return Optional.of(": " + String.join(".", path) + " clashes with line " + earlier
            + ", which also sets " + String.join(".", name) + "; remove or rename one");
      }
    }
    KeyPaths.setInPlace(settings, KeyPath.from(path), setting.value());
    return Optional.empty();
  }

  private static Parser<String> quoted(char mark) {
    Parser<String> quote = literal(String.valueOf(mark));
    return character(c -> c != mark, "more text")
        .many()
        .text()
        .between(quote, quote.named("a closing quote"));
  }

  /** Text stays text unless the number would be written the same, so 007 keeps its zeros. */
  private static Object numberOrText(String text) {
    long number = Conversions.toLong(text).orElse(0);
    return Long.toString(number).equals(text) ? number : text;
  }
}
