package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.model.type.Documentation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Reads a method's {@link Documentation}, which generated Javadoc repeats. */
final class DocumentationReader {
  /** A block tag runs to the next one. Its groups are the name, the first word and the rest. */
  private static final Pattern BLOCK_TAG =
      Pattern.compile("(?ms)^\\h*@(\\w+)\\s+(\\S+)(.*?)(?=^\\h*@\\w|\\z)");

  private final Map<String, String> parameters = new HashMap<>();
  private final Map<String, String> typeParameters = new HashMap<>();
  private final Map<String, String> thrown = new HashMap<>();
  private String result = "";

  private DocumentationReader() {}

  /** Reads a method or constructor that {@code owner} declares or inherits. */
  static Documentation read(
      Compilation compilation,
      TypeElement owner,
      ExecutableElement method,
      List<String> parameterNames) {
    DocumentationReader reader = new DocumentationReader();
    if (!owner.getTypeParameters().isEmpty()) {
      reader.readTags(SourceNotes.comment(owner, compilation));
    }
    String comment = SourceNotes.comment(method, compilation);
    reader.readTags(comment);
    return new Documentation(
        Summaries.of(comment),
        parameterNames.stream()
            .map(name -> reader.parameters.getOrDefault(name, ""))
            .toList(),
        reader.typeParameters,
        reader.result,
        reader.thrown);
  }

  private void readTags(String comment) {
    for (Matcher tag = BLOCK_TAG.matcher(comment); tag.find(); ) {
      String word = tag.group(2);
      switch (tag.group(1)) {
        case "param" -> {
          Map<String, String> texts = word.startsWith("<") ? typeParameters : parameters;
          texts.put(word.replace("<", "").replace(">", ""), Summaries.of(tag.group(3)));
        }
        case "throws", "exception" ->
          thrown.putIfAbsent(word.substring(word.lastIndexOf('.') + 1), Summaries.of(tag.group(3)));
        case "return" -> result = Summaries.of(word + tag.group(3));
        default -> {}
      }
    }
  }
}
