package dev.curryleaf.cel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds what word processors, other languages and wrong encodings leave in a rule. It is asked only
 * about a rule that does not parse, to name a cause that CEL's message does not.
 */
final class TypingSlips {
  /** What Java's decoders put in place of bytes that they cannot read. */
  static final char UNDECODABLE = '\ufffd';

  private static final String CURLY_QUOTES = "[\u2018-\u201f\u00ab\u00bb\u00b4\u2032\u2033]";

  /** Strings and comments are matched so that nothing inside them is taken for a slip. */
  private static final Pattern TOKEN =
      Pattern.compile("""
      //[^\\n]*+
      | [bB]?[rR] (?: '''.*?''' | "{3}.*?"{3} | '[^'\\n]*+' | "[^"\\n]*+" )
      | [bB]? (?: '''.*?''' | "{3}.*?"{3} | '(?:\\\\.|[^'\\n])*+' | "(?:\\\\.|[^"\\n])*+" )
      | (?<curly> CURLY (?: [^\\n]*? (?:CURLY|['"]) )? )
      | ['"] [^\\n]*? (?<closing>CURLY)
      | \\.?+ \\w++
      | \u00ef\u00bb\u00bf
      | [=!]== | =[<>] | <> | [=!<>]= | && | \\|\\|
      | .
      """.replace("CURLY", CURLY_QUOTES), Pattern.COMMENTS | Pattern.DOTALL);

  private static final Map<String, String> CEL_SPELLINGS = Map.ofEntries(
      Map.entry("and", "&&"),
      Map.entry("or", "||"),
      Map.entry("not", "!"),
      Map.entry("in", "in"),
      Map.entry("=", "=="),
      Map.entry("===", "=="),
      Map.entry("!==", "!="),
      Map.entry("<>", "!="),
      Map.entry("=>", ">="),
      Map.entry("=<", "<="),
      Map.entry("&", "&&"),
      Map.entry("|", "||"),
      Map.entry("\u2265", ">="),
      Map.entry("\u2264", "<="),
      Map.entry("\u2260", "!="),
      Map.entry("\u00d7", "*"),
      Map.entry("\u2212", "-"),
      Map.entry("\u2013", "-"),
      Map.entry("\u2014", "-"));

  private TypingSlips() {}

  /** A slip at {@code offset}, counted in code points. */
  record Slip(int offset, String message) {}

  static List<Slip> in(String source) {
    List<Slip> slips = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(source); token.find(); ) {
      String message;
      if (token.start("curly") >= 0) {
        message = token.group().charAt(0) + " is a smart quote; write a straight ' or \"";
      } else if (token.start("closing") >= 0) {
        message = "this string ends in the smart quote " + token.group("closing")
            + "; write a straight one";
      } else {
        message = describe(token.group());
      }
      if (message != null) {
        slips.add(new Slip(source.codePointCount(0, token.start()), message));
      }
    }
    return slips;
  }

  private static @Nullable String describe(String token) {
    String spelling = CEL_SPELLINGS.get(token.toLowerCase(Locale.ROOT));
    if (spelling != null) {
      return spelling.equals(token) ? null : "CEL has no `" + token + "`; write `" + spelling + "`";
    }
    if (token.equals("\u00ef\u00bb\u00bf")) {
      return "this is a UTF-8 byte-order mark read in another encoding; read the file as UTF-8";
    }
    int c = token.codePointAt(0);
    if (c == 0 || c == UNDECODABLE) {
      return "this character is a sign of the wrong encoding; read the file in the one it was saved in";
    }
    if (c <= ' ') {
      return null;
    }
    String code = String.format(Locale.ROOT, "U+%04X", c);
    if (Character.isSpaceChar(c)) {
      String kind = Character.isWhitespace(c) ? "special" : "non-breaking";
      return "this is a " + kind + " space (" + code + "); write an ordinary one";
    }
    return Character.getType(c) == Character.FORMAT
        ? "there is an invisible character here (" + code + "); delete it"
        : null;
  }
}
