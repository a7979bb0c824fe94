package dev.curryleaf.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Renders a generated class as the text of its file. */
public final class SourceText {
  private static final Pattern JAVA_LANG_IMPORT =
      Pattern.compile("^import java\\.lang\\.([^.;]+);\n", Pattern.MULTILINE);
  private static final Pattern PLACEHOLDER = Pattern.compile("\n  interface \\S+ \\{\n  }\n");
  private static final Pattern ONE_LINE_JAVADOC =
      Pattern.compile("/\\*\\*\n +\\* ([^\n]+)\n +\\*/");
  private static final Pattern BLANK_END_OF_JAVADOC = Pattern.compile(" +\\*\n(?= +\\*/)");

  private SourceText() {}

  /**
   * The file, in ASCII: a compiler may write it in one encoding and read it in another.
   *
   * @param inheritedClasses the simple names of inherited member classes, which hide others
   * @param packageHas whether the package has a class of a given simple name
   */
  public static String of(
      ClassName name, TypeSpec type, Set<String> inheritedClasses, Predicate<String> packageHas) {
    // JavaPoet qualifies a neighbour only if it sees what hides it, so it is shown placeholders.
    TypeSpec.Builder shown = type.toBuilder();
    inheritedClasses.forEach(
        hiding -> shown.addType(TypeSpec.interfaceBuilder(hiding).build()));
    String text = JavaFile.builder(name.packageName(), shown.build()).build().toString();
    text = PLACEHOLDER.matcher(text).replaceAll("");
    // Importing from java.lang is noise, unless a neighbour has the same name.
    text = JAVA_LANG_IMPORT
        .matcher(text)
        .replaceAll(line -> packageHas.test(line.group(1)) ? "$0" : "");
    text = BLANK_END_OF_JAVADOC.matcher(text).replaceAll("");
    text = ONE_LINE_JAVADOC.matcher(text).replaceAll("/** $1 */");
    return ascii(text.replace("\n\n\n", "\n\n"));
  }

  private static String ascii(String text) {
    StringBuilder ascii = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        ascii.append(c);
      } else {
        ascii.append(String.format("\\u%04x", (int) c));
      }
    }
    return ascii.toString();
  }
}
