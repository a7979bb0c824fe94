package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Documentation;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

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
  static Documentation read(Compilation compilation, TypeElement owner, ExecutableElement method) {
    DocumentationReader reader = new DocumentationReader();
    if (compilation.isFromSource(owner) && !owner.getTypeParameters().isEmpty()) {
      reader.readTags(compilation.elements().getDocComment(owner));
    }
    String comment = compilation.isFromSource(Members.declaringType(method))
        ? compilation.trees().docComment(method, compilation.elements())
        : null;
    reader.readTags(comment);
    return new Documentation(
        Summaries.of(comment),
        method.getParameters().stream()
            .map(each -> reader.parameters.getOrDefault(each.getSimpleName().toString(), ""))
            .toList(),
        reader.typeParameters,
        reader.result,
        reader.thrown);
  }

  private void readTags(@Nullable String comment) {
    if (comment == null) {
      return;
    }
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
