package dev.curryleaf.toolkit.pretty;

import dev.curryleaf.toolkit.nested.BottomUp;
import dev.curryleaf.toolkit.nested.Kind;
import dev.curryleaf.toolkit.nested.Records;
import dev.curryleaf.toolkit.nested.Scalars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a nested value into a document. Only the first {@code maxLength} characters of it are sure
 * to be right: parts are met in the order they print, and those beyond are not looked at.
 */
final class ValueDocs extends BottomUp<Doc> {
  private static final Doc COMMA = Doc.text(",").then(Doc.line());
  private static final Doc COLON = Doc.text(": ");

  /** The types with few values share their documents, so that a large array of them stays small. */
  private final Map<Object, Doc> smallValues = new HashMap<>();

  /** At least as many characters as are still wanted; negative once there are enough. */
  private long room;

  ValueDocs(long maxLength) {
    // The root is charged for a character before it like any other part, though it has none.
    room = maxLength + 1;
  }

  @Override
  protected @Nullable Iterable<?> children(@Nullable Object value) {
    // Every part follows a bracket, a comma or a colon.
    room--;
    Kind kind = Kind.of(value);
    return value == null || kind == Kind.LEAF || room < 0 ? null : kind.firstParts(value, wanted());
  }

  @Override
  protected Doc leaf(@Nullable Object value) {
    if (room < 0) {
      return Doc.empty();
    }
    Doc doc = value instanceof Byte
            || value instanceof Short
            || value instanceof Boolean
            || value instanceof Character
        ? smallValues.computeIfAbsent(value, this::text)
        : text(value);
    room -= doc.leastLength;
    return doc;
  }

  private Doc text(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return Doc.text(quote(
          text.subSequence(0, Math.min(text.length(), wanted())).toString(), '"'));
    }
    return Doc.text(
        value instanceof Character ? quote(value.toString(), '\'') : Scalars.text(value));
  }

  /** Returns a number of characters or parts that is sure to fill the room. */
  private int wanted() {
    return (int) Math.min(room + 1, Integer.MAX_VALUE);
  }

  @Override
  protected Doc cycle(Object ancestor) {
    return Doc.text("<cycle>");
  }

  @Override
  protected Doc branch(Object value, List<Doc> parts) {
    return switch (Kind.of(value)) {
      case LIST, ARRAY, LEAF -> bracket("[", parts, "]");
      case SET -> bracket("{", parts, "}");
      case MAP -> bracket("{", entries(parts), "}");
      case RECORD -> bracket(value.getClass().getSimpleName() + "(", components(value, parts), ")");
      case OPTIONAL -> bracket("Optional(", parts, ")");
    };
  }

  private static List<Doc> entries(List<Doc> keysAndValues) {
    List<Doc> entries = new ArrayList<>();
    for (int index = 0; index < keysAndValues.size(); index += 2) {
      entries.add(Doc.concat(keysAndValues.get(index), COLON, keysAndValues.get(index + 1)));
    }
    return entries;
  }

  private static List<Doc> components(Object record, List<Doc> values) {
    List<Doc> components = new ArrayList<>();
    for (String name : Records.names(record)) {
      components.add(Doc.concat(Doc.text(name), COLON, values.get(components.size())));
    }
    return components;
  }

  private static Doc bracket(String open, List<Doc> items, String close) {
    if (items.isEmpty()) {
      return Doc.text(open + close);
    }
    Doc body = Doc.softLine().then(Doc.join(COMMA, items)).indent(2);
    return Doc.concat(Doc.text(open), body, Doc.softLine(), Doc.text(close)).group();
  }

  private static String quote(String text, char mark) {
    StringBuilder quoted = new StringBuilder().append(mark);
    text.codePoints().forEach(codePoint -> {
      int shortEscape = "\n\r\t\b\f\\".indexOf(codePoint);
      if (shortEscape >= 0 || codePoint == mark) {
        quoted.append('\\').append(codePoint == mark ? mark : "nrtbf\\".charAt(shortEscape));
      } else if (isInvisible(codePoint)) {
        for (char unit : Character.toChars(codePoint)) {
          quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
        }
      } else {
        quoted.appendCodePoint(codePoint);
      }
    });
    return quoted.append(mark).toString();
  }

  private static boolean isInvisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR -> true;
      case Character.SPACE_SEPARATOR -> codePoint != ' ';
      // The joiners are part of ordinary spelling in several scripts, and of emoji.
      case Character.FORMAT -> codePoint != 0x200C && codePoint != 0x200D;
      default -> false;
    };
  }
}
