package dev.curryleaf.processor.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.palantir.javapoet.ClassName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/** Reads what earlier compilations of this module have left in its output folders. */
public final class EarlierOutput {
  private final Filer filer;
  private final Elements elements;
  private final Map<TypeElement, Properties> notes = new HashMap<>();

  EarlierOutput(Filer filer, Elements elements) {
    this.filer = filer;
    this.elements = elements;
  }

  /** The name of the file, in the type's package, that has the notes on a top-level type. */
  public static String notesFileOf(ClassName topLevel) {
    return topLevel.simpleName() + ".curryleaf";
  }

  /** The text of a generated source file, which is all ASCII. */
  public Optional<String> source(ClassName name) {
    return read(StandardLocation.SOURCE_OUTPUT, name.packageName(), name.simpleName() + ".java")
        .map(bytes -> new String(bytes, ISO_8859_1));
  }

  /** Whether there are notes on the type, current or not. */
  public boolean hasNotesOn(TypeElement type) {
    return notesFile(Members.topLevel(type)).isPresent();
  }

  /** The notes on the top-level type around this one; empty if there are none. */
  public Properties notesOn(TypeElement type) {
    return notes.computeIfAbsent(
        Members.topLevel(type),
        topLevel -> notesFile(topLevel).map(EarlierOutput::parse).orElseGet(Properties::new));
  }

  Optional<byte[]> classFile(TypeElement type) {
    String binaryName = elements.getBinaryName(type).toString();
    String file = binaryName.substring(binaryName.lastIndexOf('.') + 1) + ".class";
    return read(StandardLocation.CLASS_OUTPUT, ClassName.get(type).packageName(), file);
  }

  private Optional<byte[]> notesFile(TypeElement topLevel) {
    ClassName name = ClassName.get(topLevel);
    return read(StandardLocation.SOURCE_OUTPUT, name.packageName(), notesFileOf(name));
  }

  private static Properties parse(byte[] file) {
    Properties properties = new Properties();
    try {
      properties.load(new ByteArrayInputStream(file));
      return properties;
    } catch (IOException | IllegalArgumentException damaged) {
      return new Properties();
    }
  }

  private Optional<byte[]> read(StandardLocation folder, String packageName, String file) {
    try (InputStream in = filer.getResource(folder, packageName, file).openInputStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException | RuntimeException absent) {
      // Filers differ in what they throw for a file, or a folder, that is not there.
      return Optional.empty();
    }
  }
}
