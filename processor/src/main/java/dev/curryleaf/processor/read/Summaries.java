package dev.curryleaf.processor.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the first sentence of a doc comment as plain text, which needs none of its imports. */
final class Summaries {
  private static final Pattern END_OF_PARAGRAPH = Pattern.compile("\\n\\h*(?:\\r?\\n|@\\w)");
  private static final Pattern END_OF_SENTENCE =
      Pattern.compile("(?<!\\be\\.g|\\bi\\.e)\\.(?=\\s)");
  private static final Pattern INLINE_TAG = Pattern.compile("\\{@(\\w+)\\s*");
  private static final Pattern REFERENCE = Pattern.compile("([^\\s(}]*(?:\\([^)]*\\))?)\\s*");
  private static final Pattern HTML =
      Pattern.compile("(?s)<(/?)([a-zA-Z]\\w*)(?:\\s[^<>]*)?/?>|<!--.*?-->");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|([a-z]+));");
  private static final Pattern BLOCK_ELEMENT =
      Pattern.compile("(?i)p|pre|[uod]l|table|h[1-6r]|div|blockquote");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cntrl}]+");
  private static final Map<String, String> ENTITIES = Map.ofEntries(
      Map.entry("lt", "<"),
      Map.entry("gt", ">"),
      Map.entry("amp", "&"),
      Map.entry("quot", "\""),
      Map.entry("apos", "'"),
      Map.entry("nbsp", " "),
      Map.entry("le", "<="),
      Map.entry("ge", ">="),
      Map.entry("ndash", "-"),
      Map.entry("mdash", "--"),
      Map.entry("hellip", "..."));

  private final String comment;
  private final Matcher matcher;
  private final StringBuilder text = new StringBuilder();

  /** What each brace that is still open adds to the text when it closes. */
  private final Deque<String> closers = new ArrayDeque<>();

  private int position;
  private boolean inCodeElement;
  private boolean ended;

  private Summaries(String comment) {
    this.comment = comment;
    this.matcher = HTML.matcher(comment).useTransparentBounds(true);
  }

  /** The sentence, or nothing if there is no comment. */
  static String of(@Nullable String comment) {
    return comment == null || comment.strip().startsWith("@")
        ? ""
        : new Summaries(comment.strip()).read();
  }

  private String read() {
    while (!ended && position < comment.length()) {
      boolean mayEnd = closers.isEmpty() && !inCodeElement;
      if (mayEnd && skip(END_OF_PARAGRAPH)) {
        ended = true;
      } else if (mayEnd && skip(END_OF_SENTENCE)) {
        text.append('.');
        ended = true;
      } else if (skip(INLINE_TAG)) {
        inlineTag(matcher.group(1));
      } else if (skip(HTML)) {
        html(matcher.group(2), "/".equals(matcher.group(1)));
      } else if (skip(ENTITY)) {
        entity();
      } else {
        character(comment.charAt(position++));
      }
    }
    return SPACES.matcher(text).replaceAll(" ").strip();
  }

  private void inlineTag(String name) {
    switch (name) {
      case "code", "literal" -> text.append(restOfTag());
      case "link", "linkplain", "value" -> {
        skip(REFERENCE);
        if (comment.startsWith("}", position)) {
          text.append(matcher.group(1).replaceFirst("^#", "").replace('#', '.'));
        }
        closers.push("");
      }
      case "return" -> {
        text.append("Returns ");
        closers.push(".");
      }
      case "summary" -> closers.push(".");
      case "snippet" -> ended = true;
      default -> closers.push("");
    }
  }

  /** The text up to the brace that closes the current tag, as it is written. */
  private String restOfTag() {
    int start = position;
    for (int depth = 1; position < comment.length(); position++) {
      char c = comment.charAt(position);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth == 0) {
        return comment.substring(start, position++);
      }
    }
    return comment.substring(start);
  }

  private void html(@Nullable String element, boolean closing) {
    if ("code".equalsIgnoreCase(element)) {
      inCodeElement = !closing;
    } else if ("br".equalsIgnoreCase(element)) {
      text.append(' ');
    } else if (element != null && BLOCK_ELEMENT.matcher(element).matches()) {
      ended = !text.toString().isBlank();
    }
  }

  private void entity() {
    if (matcher.group(3) != null) {
      text.append(ENTITIES.getOrDefault(matcher.group(3), matcher.group()));
    } else {
      boolean decimal = matcher.group(1) != null;
      text.appendCodePoint(Integer.parseInt(matcher.group(decimal ? 1 : 2), decimal ? 10 : 16));
    }
  }

  private void character(char c) {
    if (c == '}' && !closers.isEmpty()) {
      String closer = closers.pop();
      // Only {@return} and {@summary} close with a full stop, and each is the whole sentence.
      ended = closer.equals(".");
      text.append(ended && text.toString().stripTrailing().endsWith(".") ? "" : closer);
      return;
    } else if (c == '{' && !closers.isEmpty()) {
      closers.push("}");
    }
    text.append(c);
  }

  /** Moves past the pattern if the text goes on with it, and leaves its groups in the matcher. */
  private boolean skip(Pattern pattern) {
    boolean found =
        matcher.usePattern(pattern).region(position, comment.length()).lookingAt();
    if (found) {
      position = matcher.end();
    }
    return found;
  }
}
