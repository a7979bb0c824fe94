package dev.curryleaf.processor.read;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rewrites a {@code ///} comment as a traditional one, as far as {@link Summaries} needs: code
 * spans stay code, other markup goes, and whatever starts a block starts a paragraph.
 */
final class Markdown {
  private static final Pattern ANY_MARKUP = Pattern.compile("[`~*_\\[\\\\#>|+-]|\\d[.)]");
  private static final Pattern FENCED_CODE =
      Pattern.compile("(?ms)^\\h*(`{3,}+(?![^\\n]*`)|~{3,}+).*?(?:^\\h*\\1|\\z)");
  private static final Pattern BLOCK_START =
      Pattern.compile("(?m)^\\h*(?:(?:[-*+]|1[.)]|#{1,6})\\h|[>|]|[-=]+\\h*$)");
  private static final Pattern PARAGRAPH = Pattern.compile("(?m)(?=^\\h*(?:$|<p>))");

  /** What is no markup inside: an escaped character, a code span, a code tag, or an address. */
  private static final Pattern LITERAL = Pattern.compile("(?s)\\\\(\\p{Punct})"
      + "|(`++)(.+?)(?<!`)\\2(?!`)"
      + "|\\{@(?:code|literal)\\s((?:[^{}]++|\\{[^{}]*+})*+)}"
      + "|<(\\w+://[^\\s<>]+)>");

  private static final Pattern LABELLED_LINK = Pattern.compile(
      "(?<!\\w)!?\\[([^\\[\\]]+)](?:\\[[^\\[\\]]*]|\\((?:[^()]++|\\([^()]*+\\))*+\\))");
  private static final Pattern REFERENCE =
      Pattern.compile("(?<![\\w\\]])\\[([#\\p{L}][\\p{L}\\d_$.#/]*(?:\\([^()]*\\))?)]");
  private static final Pattern EMPHASIS =
      Pattern.compile("(?s)(\\*{1,3}+)(?=\\S)(.+?)(?<=[^\\s*])\\1"
          + "|(?<![\\p{L}\\d_])(_{1,3}+)(?=\\S)(.+?)(?<=[^\\s_])\\3(?![\\p{L}\\d])");

  private Markdown() {}

  /** Whether the comment could read differently as Markdown. */
  static boolean mayBeIn(String comment) {
    return ANY_MARKUP.matcher(comment).find();
  }

  static String toHtml(String comment) {
    String blocks = FENCED_CODE.matcher(comment).replaceAll("<p>");
    blocks = BLOCK_START.matcher(blocks).replaceAll("<p>");
    return PARAGRAPH.splitAsStream(blocks).map(Markdown::inline).collect(Collectors.joining());
  }

  private static String inline(String paragraph) {
    String text = LITERAL.matcher(paragraph).replaceAll(Markdown::literal);
    text = LABELLED_LINK.matcher(text).replaceAll("$1");
    text = REFERENCE.matcher(text).replaceAll("{@link $1}");
    // Twice, for emphasis inside strong emphasis.
    return EMPHASIS.matcher(EMPHASIS.matcher(text).replaceAll("$2$4")).replaceAll("$2$4");
  }

  private static String literal(MatchResult match) {
    if (match.group(1) != null) {
      return escape(match.group(1));
    }
    String code = Stream.of(match.group(3), match.group(4), match.group(5))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
    return "<code>" + escape(code.strip()) + "</code>";
  }

  /** As numeric entities, punctuation means nothing to the later steps. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean plain = c >= 0x80 || c == ' ' || Character.isLetterOrDigit(c);
      escaped.append(plain ? String.valueOf(c) : "&#" + (int) c + ";");
    }
    return escaped.toString();
  }
}
