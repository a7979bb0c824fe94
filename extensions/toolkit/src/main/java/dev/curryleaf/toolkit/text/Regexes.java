package dev.curryleaf.toolkit.text;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Compiles regular expressions that are laid out for reading. */
public final class Regexes {
  private Regexes() {}

  /**
   * Compiles a pattern written over several lines. Line endings, the white space around them and
   * comments are removed; unlike with {@link Pattern#COMMENTS}, spaces inside a line count. A
   * comment runs to the end of its line from a {@code //} that starts the line or has a space on
   * both sides.
   *
   * @throws PatternSyntaxException if what remains is not a valid pattern
   */
  public static Pattern commentedPattern(String source) {
    return commentedPattern(source, 0);
  }

  /**
   * As {@link #commentedPattern(String)}, with the flags of {@link Pattern#compile(String, int)}.
   */
  public static Pattern commentedPattern(String source, int flags) {
    StringBuilder pattern = new StringBuilder(source.length());
    for (String line : Lines.splitLines(source)) {
      pattern.append(code(line.substring(Spaces.leading(line))));
    }
    return Pattern.compile(pattern.toString(), flags);
  }

  private static String code(String line) {
    int end = 0;
    int at = 0;
    while (at < line.length() && !startsComment(line, at)) {
      char c = line.charAt(at);
      // An escaped character belongs to the pattern, even if it is a space.
      at = Math.min(line.length(), at + (c == '\\' ? 2 : 1));
      if (!Spaces.isSpace(c)) {
        end = at;
      }
    }
    return line.substring(0, end);
  }

  private static boolean startsComment(String line, int at) {
    return line.startsWith("//", at)
        && (at == 0
            || (Spaces.isSpace(line.charAt(at - 1))
                && at + 2 < line.length()
                && Spaces.isSpace(line.charAt(at + 2))));
  }
}
