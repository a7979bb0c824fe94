package dev.curryleaf.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Renders a generated class as the text of its file. */
public final class SourceText {
  private static final Pattern JAVA_LANG_IMPORT =
      Pattern.compile("^import java\\.lang\\.([^.;]+);\n", Pattern.MULTILINE);

  private SourceText() {}

  /**
   * The file, in ASCII: a compiler may write it in one encoding and read it in another.
   *
   * @param packageHas whether the package has a class of a given simple name
   */
  public static String of(ClassName name, TypeSpec type, Predicate<String> packageHas) {
    String text = JavaFile.builder(name.packageName(), type).build().toString();
    // Importing from java.lang is noise, unless a neighbour has the same name.
    String tidy = JAVA_LANG_IMPORT
        .matcher(text)
        .replaceAll(line -> packageHas.test(line.group(1)) ? "$0" : "")
        .replace("\n\n\n", "\n\n");
    StringBuilder ascii = new StringBuilder(tidy.length());
    for (int i = 0; i < tidy.length(); i++) {
      char c = tidy.charAt(i);
      if (c < 0x80) {
        ascii.append(c);
      } else {
        ascii.append(String.format("\\u%04x", (int) c));
      }
    }
    return ascii.toString();
  }
}
