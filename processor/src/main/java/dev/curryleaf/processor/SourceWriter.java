package dev.curryleaf.processor;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.EarlierOutput;
import dev.curryleaf.processor.read.SourceNotes;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import dev.curryleaf.processor.write.common.SourceText;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** The one exit that writes files. */
final class SourceWriter {
  private record Written(JavaFileObject file, String text) {}

  private final Filer filer;

  /**
   * What this build has written in Eclipse's builder. That may compile a class again in a later
   * pass, but refuses to create its files again.
   */
  private final Map<ClassName, Written> inEditor = new HashMap<>();

  SourceWriter(Filer filer) {
    this.filer = filer;
  }

  /** Writes a class whose name is free, or is that of its own earlier version. */
  void write(Output output, Compilation compilation, Findings findings) {
    String name = output.name().canonicalName();
    try {
      String text = text(output, compilation);
      if (compilation.isEditor()) {
        writeInEditor(output, text);
      } else if (canCreate(output, compilation)) {
        fill(filer.createSourceFile(name, output.origin()), text);
      } else if (!compilation.earlierOutput().source(output.name()).equals(Optional.of(text))) {
        // Some builds feed the last run's output back in, which is fine while it is current.
        findings.add(Problem.STALE_OUTPUT, output.origin(), name);
      }
    } catch (IOException failure) {
      findings.add(
          Problem.CANNOT_WRITE, output.origin(), name, String.valueOf(failure.getMessage()));
    } catch (RuntimeException bug) {
      findings.addBug(output.origin(), bug);
    }
  }

  /** Writes the notes on a top-level type, as its own output, so that they go when it does. */
  void writeNotes(TypeElement topLevel, Compilation compilation, Findings findings) {
    ClassName name = ClassName.get(topLevel);
    String file = EarlierOutput.notesFileOf(name);
    try {
      String text = SourceNotes.of(topLevel, compilation);
      fill(
          filer.createResource(StandardLocation.SOURCE_OUTPUT, name.packageName(), file, topLevel),
          text);
    } catch (IOException failure) {
      // The editor refuses notes that an earlier pass has written, from this same source.
      if (!(failure instanceof FilerException && compilation.isEditor())) {
        findings.add(Problem.CANNOT_WRITE, topLevel, file, String.valueOf(failure.getMessage()));
      }
    } catch (RuntimeException bug) {
      findings.addBug(topLevel, bug);
    }
  }

  private void writeInEditor(Output output, String text) throws IOException {
    Written earlier = inEditor.get(output.name());
    if (earlier == null || !earlier.text.equals(text)) {
      JavaFileObject file = earlier != null
          ? earlier.file
          : filer.createSourceFile(output.name().canonicalName(), output.origin());
      fill(file, text);
      inEditor.put(output.name(), new Written(file, text));
    }
  }

  /** javac can replace a class on the class path, but ecj cannot, and neither a source file. */
  private static boolean canCreate(Output output, Compilation compilation) {
    return compilation
        .find(output.name().canonicalName(), output.origin())
        .filter(existing -> compilation.isEclipse() || compilation.isFromSource(existing))
        .isEmpty();
  }

  private static String text(Output output, Compilation compilation) {
    return SourceText.of(
        output.name(),
        output.type(),
        output.inheritedClasses(),
        simpleName ->
            compilation.hasClass(output.name().packageName(), simpleName, output.origin()));
  }

  private static void fill(FileObject file, String text) throws IOException {
    try (Writer writer = file.openWriter()) {
      writer.write(text);
    }
  }
}
