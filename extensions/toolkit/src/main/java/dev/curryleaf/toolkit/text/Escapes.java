package dev.curryleaf.toolkit.text;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/** Escapes text for HTML and URLs. */
public final class Escapes {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#([0-9]++)|#[xX]([0-9a-fA-F]++)|([a-zA-Z][a-zA-Z0-9]*+));");
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final HexFormat PERCENT = HexFormat.of().withPrefix("%").withUpperCase();

  private Escapes() {}

  /** Escapes {@code & < >}, which is enough between tags but not in an attribute. */
  @Curried
  public static String escapeHtmlText(@Subject String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Escapes {@code & < > " '}, which is enough between tags and in a quoted attribute. */
  @Curried
  public static String escapeHtml(@Subject String text) {
    return escapeHtmlText(text).replace("\"", "&quot;").replace("'", "&apos;");
  }

  /**
   * Replaces the numeric references and the named ones of HTML5 by their characters, in one pass.
   * Anything unknown, malformed or without its semicolon stays as written, so {@code ?a=1&copy=2}
   * is unharmed.
   */
  @Curried
  public static String unescapeHtml(@Subject String text) {
    return REFERENCE.matcher(text).replaceAll(match -> {
      String meant = referent(match);
      return Matcher.quoteReplacement(meant.isEmpty() ? match.group() : meant);
    });
  }

  /**
   * Encodes one part of a URL: each UTF-8 byte becomes {@code %XX}, except those of ASCII letters,
   * digits and {@code - _ . ~}.
   *
   * @throws IllegalArgumentException if the text has half of a surrogate pair, which UTF-8 cannot
   *     hold
   */
  @Curried
  public static String percentEncode(@Subject String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (Character.getType(c) == Character.SURROGATE) {
        throw new IllegalArgumentException("the text has half of a surrogate pair at index " + i
            + "; cut text between characters, as Texts.truncate does");
      }
      if ((c < 0x80 && Character.isLetterOrDigit(c)) || "-_.~".indexOf(c) >= 0) {
        out.appendCodePoint(c);
      } else {
        PERCENT.formatHex(out, Character.toString(c).getBytes(StandardCharsets.UTF_8));
      }
    }
    return out.toString();
  }

  /** As {@link #percentEncode}, with a plus for each space, as HTML forms send it. */
  @Curried
  public static String formEncode(@Subject String text) {
    return percentEncode(text).replace("%20", "+");
  }

  /**
   * Joins {@linkplain #percentEncode encoded} {@code name=value} pairs with ampersands, in the
   * map's order and with no question mark.
   *
   * <p>A collection or an array repeats the name for each element, and an optional stands for its
   * content. Nulls and empty optionals are left out. Numbers have no exponent, a whole double has
   * no point, and a {@code Date} is written as an {@code Instant}. Other values are written by
   * their {@code toString}.
   *
   * @throws IllegalArgumentException for a value with no agreed form: a map, a nested collection, a
   *     byte array, or an object or record with no {@code toString} of its own
   */
  @Curried
  public static String percentEncodeParameters(@Subject Map<String, ?> parameters) {
    StringJoiner query = new StringJoiner("&");
    parameters.forEach((name, value) -> {
      for (String text : QueryValues.of(name, value)) {
        query.add(percentEncode(name) + "=" + percentEncode(text));
      }
    });
    return query.toString();
  }

  /** As {@link #percentEncodeParameters}, with a plus for each space. */
  @Curried
  public static String formEncodeParameters(@Subject Map<String, ?> parameters) {
    return percentEncodeParameters(parameters).replace("%20", "+");
  }

  /** Returns what a match of {@link #REFERENCE} stands for, or empty text if nothing. */
  private static String referent(MatchResult match) {
    if (match.group(1) != null) {
      return numbered(match.group(1), 10);
    }
    return match.group(2) != null
        ? numbered(match.group(2), 16)
        : Entities.getByName(match.group(3));
  }

  /** Returns the character with this number, or empty text if there is none. */
  private static String numbered(String digits, int radix) {
    int c = 0;
    for (int i = 0; i < digits.length() && c <= Character.MAX_CODE_POINT; i++) {
      c = c * radix + Character.digit(digits.charAt(i), radix);
    }
    if (c == 0 || c > Character.MAX_CODE_POINT || Character.getType(c) == Character.SURROGATE) {
      return "";
    }
    if (c >= 0x80 && c <= 0x9F) {
      // HTML reads these numbers as Windows-1252, where that has a character for them.
      String legacy = new String(new byte[] {(byte) c}, WINDOWS_1252);
      return legacy.equals("\uFFFD") ? Character.toString(c) : legacy;
    }
    return Character.toString(c);
  }
}
