package dev.curryleaf.processor.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.Descriptors;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * What a method's source says and its class file does not: parameter names, Javadoc and suppressed
 * checks. An incremental build may recompile a class without the sources of its supertypes, so
 * these are noted in a file beside the generated sources, and read from there if need be.
 */
public final class SourceNotes {
  private static final String NAMES = ".names";
  private static final String COMMENT = ".comment";
  private static final String CHECKS = ".suppressed";

  private SourceNotes() {}

  /** The text of the notes on a top-level type from source, as a properties file in ASCII. */
  public static String of(TypeElement topLevel, Compilation compilation) throws IOException {
    Properties notes = new Properties();
    for (TypeElement type : Members.withMemberTypes(topLevel)) {
      if (!type.getTypeParameters().isEmpty()) {
        notes.setProperty(keyOf(type, compilation) + COMMENT, comment(type, compilation));
      }
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (!method.getModifiers().contains(Modifier.PRIVATE)) {
          String key = keyOf(method, compilation);
          notes.setProperty(key + NAMES, String.join(" ", shownNames(method)));
          notes.setProperty(key + COMMENT, comment(method, compilation));
          notes.setProperty(key + CHECKS, String.join(" ", Suppressions.ofCheckers(method)));
        }
      }
    }
    notes.values().removeIf(""::equals);
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    notes.store(stored, null);
    // Without the date and in a fixed order, so that builds are reproducible.
    return stored
        .toString(ISO_8859_1)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(joining("\n", "# Curryleaf reads this in incremental builds.\n", "\n"));
  }

  /** The names of a method's parameters; {@code arg0} and so on if they are lost. */
  static List<String> parameterNames(ExecutableElement method, Compilation compilation) {
    List<String> shown = shownNames(method);
    if (!areMadeUp(shown) || compilation.isFromSource(Members.declaringType(method))) {
      return shown;
    }
    List<String> noted = words(noted(method, NAMES, compilation));
    return noted.size() == shown.size()
        ? noted
        : generatedOverride(method, compilation).map(SourceNotes::shownNames).orElse(shown);
  }

  /** The doc comment of a method or class, with any Markdown as HTML; empty if there is none. */
  static String comment(Element element, Compilation compilation) {
    if (!compilation.isFromSource(Members.topLevel(element))) {
      return noted(element, COMMENT, compilation);
    }
    String comment = element instanceof ExecutableElement method
        ? compilation.trees().docComment(method, compilation.elements())
        : compilation.elements().getDocComment(element);
    if (comment == null) {
      return "";
    }
    return Markdown.mayBeIn(comment) && compilation.hasMarkdownComment(element)
        ? Markdown.toHtml(comment)
        : comment;
  }

  /** The checks of static analysis that a method's author has suppressed. */
  static List<String> silencedChecks(ExecutableElement method, Compilation compilation) {
    return compilation.isFromSource(Members.declaringType(method))
        ? Suppressions.ofCheckers(method)
        : words(noted(method, CHECKS, compilation));
  }

  /** An abstract method's class file has no names, but that of its generated override may. */
  private static Optional<ExecutableElement> generatedOverride(
      ExecutableElement method, Compilation compilation) {
    Viewpoint home = new Viewpoint(compilation, Members.declaringType(method));
    String descriptor = Descriptors.of(method, compilation.elements());
    return compilation
        .find(home.sibling(home.memoizedName()).canonicalName(), home.host())
        .filter(KnownAnnotation.GENERATED::isOn)
        .stream()
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(each -> each.getSimpleName().contentEquals(method.getSimpleName()))
        .filter(each -> Descriptors.of(each, compilation.elements()).equals(descriptor))
        .findFirst();
  }

  private static List<String> shownNames(ExecutableElement method) {
    return method.getParameters().stream()
        .map(parameter -> parameter.getSimpleName().toString())
        .toList();
  }

  private static boolean areMadeUp(List<String> names) {
    return !names.isEmpty()
        && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals("arg" + i));
  }

  private static String noted(Element element, String aspect, Compilation compilation) {
    Properties notes = compilation.earlierOutput().notesOn(Members.topLevel(element));
    return notes.isEmpty() ? "" : notes.getProperty(keyOf(element, compilation) + aspect, "");
  }

  private static String keyOf(Element element, Compilation compilation) {
    return element instanceof ExecutableElement method
        ? keyOf(Members.declaringType(method), compilation) + "."
            + Descriptors.of(method, compilation.elements())
        : ((TypeElement) element).getQualifiedName().toString();
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }
}
