package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Host;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Reads a {@link Host}. */
public final class HostReader {
  private HostReader() {}

  /** Reads the viewpoint's host. */
  public static Host read(Viewpoint viewpoint) {
    Compilation compilation = viewpoint.compilation();
    TypeElement host = viewpoint.host();
    return new Host(
        compilation.factsOf(host),
        Members.isPublicThroughout(host),
        Nullness.isMarked(host),
        Nullness.isMarked(compilation.elements().getPackageOf(host)),
        compilation.find(KnownAnnotation.NULL_MARKED.className(), host).isPresent(),
        viewpoint.leaksRequiredModules(),
        compilation.isEclipse(),
        Set.of());
  }
}
