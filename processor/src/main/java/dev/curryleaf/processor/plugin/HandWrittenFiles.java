package dev.curryleaf.processor.plugin;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** The sources of this compilation, less those that its processors wrote. */
final class HandWrittenFiles {
  private final Set<JavaFileObject> files = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable Set<String> wrappersInUse;

  void add(JavaFileObject file) {
    files.add(file);
  }

  boolean contains(JavaFileObject file) {
    return files.contains(file);
  }

  /**
   * Whether any of them seems to use {@code wrap} of an interface's generated wrapper. It reads the
   * text, as the other files' trees have no types yet or are gone; a mistake only silences a check.
   */
  boolean useWrapper(TypeElement wrapper) {
    if (wrappersInUse == null) {
      wrappersInUse = findWrappersInUse();
    }
    return wrappersInUse.contains(wrapper.getSimpleName().toString());
  }

  private Set<String> findWrappersInUse() {
    Pattern wrap = Pattern.compile(
        "(Memoized\\p{javaJavaIdentifierPart}++)\\s*+(?:\\.|::)\\s*+(?:<[^(;]*>\\s*+)?(?:wrap|\\*)");
    Set<String> names = new HashSet<>();
    for (JavaFileObject file : files) {
      wrap.matcher(textOf(file)).results().forEach(use -> names.add(use.group(1)));
    }
    return names;
  }

  private static CharSequence textOf(JavaFileObject file) {
    try {
      return file.getCharContent(/* ignoreEncodingErrors= */ true);
    } catch (IOException deletedSinceParsing) {
      return "";
    }
  }
}
