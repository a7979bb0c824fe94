package dev.curryleaf.processor;

import static java.util.stream.Collectors.groupingBy;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import dev.curryleaf.processor.write.common.SourceText;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** The one exit that writes files. It never overwrites what somebody else owns. */
final class SourceFiles {
  private final Filer filer;
  /** The origin of each class written so far. */
  private final Map<ClassName, String> written = new HashMap<>();

  SourceFiles(Filer filer) {
    this.filer = filer;
  }

  /** Writes a round's outputs, but none whose name another also wants. */
  void write(List<Output> outputs, Compilation compilation, Findings findings) {
    Map<ClassName, List<Output>> byName = outputs.stream().collect(groupingBy(Output::name));
    for (Output output : outputs) {
      String name = output.name().canonicalName();
      Optional<TypeElement> existing = compilation.find(name, output.origin());
      Optional<String> rival = byName.getOrDefault(output.name(), List.of()).stream()
          .filter(other -> !other.origin().equals(output.origin()))
          .map(other -> other.origin().getQualifiedName().toString())
          .findFirst()
          .or(() -> Optional.ofNullable(written.get(output.name())))
          .map(origin -> "the one generated for " + origin)
          .or(() -> existing
              .filter(type -> !KnownAnnotation.GENERATED.isOn(type))
              .map(type -> "a class of that name"));
      if (rival.isPresent()) {
        findings.add(Problem.NAME_TAKEN, output.origin(), name, rival.get(), output.howToRename());
        continue;
      }
      written.put(output.name(), output.origin().getQualifiedName().toString());
      String text;
      try {
        text = text(output, compilation);
      } catch (RuntimeException bug) {
        findings.addBug(output.origin(), bug);
        continue;
      }
      // javac can replace a class on the class path, but ecj cannot, and neither a source file.
      if (existing
          .filter(type -> compilation.isEclipse() || compilation.isFromSource(type))
          .isEmpty()) {
        create(output, text, findings);
      } else if (isOutdated(output.name(), text)) {
        findings.add(Problem.STALE_OUTPUT, output.origin(), name);
      }
    }
  }

  private static String text(Output output, Compilation compilation) {
    return SourceText.of(
        output.name(),
        output.type(),
        output.inheritedClasses(),
        simpleName ->
            compilation.hasClass(output.name().packageName(), simpleName, output.origin()));
  }

  private void create(Output output, String text, Findings findings) {
    String name = output.name().canonicalName();
    try (Writer file = filer.createSourceFile(name, output.origin()).openWriter()) {
      file.write(text);
    } catch (IOException failure) {
      findings.add(
          Problem.CANNOT_WRITE, output.origin(), name, String.valueOf(failure.getMessage()));
    }
  }

  /**
   * Some builds feed the last run's output back in as sources, which is fine while it is current.
   */
  private boolean isOutdated(ClassName name, String text) {
    try {
      return !text.contentEquals(filer
          .getResource(
              StandardLocation.SOURCE_OUTPUT, name.packageName(), name.simpleName() + ".java")
          .getCharContent(true));
    } catch (IOException notInTheOutputFolder) {
      return true;
    }
  }
}
