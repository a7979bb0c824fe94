package dev.curryleaf.processor.write.common;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.type.Names;
import java.util.Set;
import java.util.function.Predicate;

/** Renders a generated class as the text of its file. */
public final class SourceText {
  private static final String JAVA_LANG_IMPORT = "import java.lang.";

  private SourceText() {}

  /**
   * The file, in ASCII: a compiler may write it in one encoding and read it in another.
   *
   * @param inheritedClasses the simple names of inherited member classes, which hide others
   * @param packageHas whether the package has a class of a given simple name
   */
  public static String of(
      ClassName name, TypeSpec type, Set<String> inheritedClasses, Predicate<String> packageHas) {
    TypeSpec shown = type;
    if (!inheritedClasses.isEmpty()) {
      // JavaPoet knows nothing of inherited members. An empty nested type for each makes it write
      // hidden classes in full; those placeholders are cut from the text below.
      TypeSpec.Builder builder = type.toBuilder();
      inheritedClasses.forEach(
          hiding -> builder.addType(TypeSpec.interfaceBuilder(hiding).build()));
      shown = builder.build();
    }
    String text = JavaFile.builder(name.packageName(), shown).build().toString();
    for (String hiding : inheritedClasses) {
      text = text.replace("\n  interface " + hiding + " {\n  }\n", "");
    }
    return Names.escape(tidy(text, packageHas), "\\u");
  }

  /** Drops needless imports and blank lines, and puts each short comment on one line. */
  private static String tidy(String text, Predicate<String> packageHas) {
    StringBuilder tidy = new StringBuilder(text.length());
    int copied = 0;
    for (int line; (line = text.indexOf(JAVA_LANG_IMPORT, copied)) >= 0; ) {
      int end = text.indexOf('\n', line) + 1;
      if (line > 0 && text.charAt(line - 1) != '\n') {
        break;
      }
      // Importing from java.lang is noise, unless a neighbour has the same name.
      String imported = text.substring(line + JAVA_LANG_IMPORT.length(), end - ";\n".length());
      tidy.append(text, copied, imported.contains(".") || packageHas.test(imported) ? end : line);
      copied = end;
    }
    for (int open; (open = text.indexOf(" /**\n", copied)) >= 0; ) {
      int body = open + " /**\n".length();
      int close = text.indexOf("*/", body);
      int lastLine = text.lastIndexOf('\n', close) + 1;
      int end = text.startsWith(" *\n", lastLine - 3)
          ? text.lastIndexOf('\n', lastLine - 2) + 1
          : lastLine;
      if (text.indexOf('\n', body) + 1 == end) {
        tidy.append(text.substring(copied, body - 1))
            .append(text, text.indexOf('*', body) + 1, end - 1)
            .append(' ');
      } else {
        tidy.append(text.substring(copied, end)).append(text, lastLine, close);
      }
      copied = close;
    }
    return tidy.append(text, copied, text.length()).toString().replace("\n\n\n", "\n\n");
  }
}
