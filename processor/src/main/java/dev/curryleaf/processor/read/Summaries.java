package dev.curryleaf.processor.read;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the first sentence of a doc comment as plain text, which needs none of its imports. */
final class Summaries {
  private static final Pattern BLOCK_TAG_OR_PARAGRAPH =
      Pattern.compile("(?m)^\\s*(@|<p>|<pre>|<ul>)|(?>\\R)\\h*\\R");
  private static final Pattern MARKUP =
      Pattern.compile("\\{@(\\w+)\\s*((?:[^{}]|\\{[^{}]*+})*+)}|</?[a-zA-Z][^<>]*>|&(lt|gt|amp);");
  private static final Pattern LABEL = Pattern.compile("[^\\s(]*(?:\\([^)]*\\))?\\s+(.+)");
  private static final Pattern END_OF_SENTENCE =
      Pattern.compile("(?<=\\.)(?<!\\be\\.g\\.|\\bi\\.e\\.) ");

  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Summaries() {}

  /** The sentence, or nothing if there is no comment. */
  static String of(@Nullable String comment) {
    if (comment == null) {
      return "";
    }
    String paragraph = BLOCK_TAG_OR_PARAGRAPH.split(comment.strip(), 2)[0];
    paragraph = SPACES.matcher(paragraph).replaceAll(" ");
    String text =
        MARKUP.matcher(paragraph).replaceAll(markup -> Matcher.quoteReplacement(textOf(markup)));
    return END_OF_SENTENCE.split(text.strip(), 2)[0];
  }

  private static String textOf(MatchResult markup) {
    if (markup.group(3) != null) {
      return Map.of("lt", "<", "gt", ">").getOrDefault(markup.group(3), "&");
    } else if (markup.group(1) == null) {
      return "";
    } else if (!markup.group(1).startsWith("link")) {
      return markup.group(2);
    }
    Matcher labelled = LABEL.matcher(markup.group(2));
    return labelled.matches()
        ? labelled.group(1)
        : markup.group(2).replaceFirst("^#", "").replace('#', '.');
  }
}
