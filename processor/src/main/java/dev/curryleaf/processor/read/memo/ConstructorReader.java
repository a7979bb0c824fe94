package dev.curryleaf.processor.read.memo;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.model.memo.MemoizedClass;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads the constructors that a caching subclass repeats. */
public final class ConstructorReader {
  private static final Set<String> LOMBOK_CONSTRUCTORS = Set.of(
      "lombok.AllArgsConstructor",
      "lombok.Builder",
      "lombok.Data",
      "lombok.NoArgsConstructor",
      "lombok.RequiredArgsConstructor",
      "lombok.Value");

  private final Viewpoint viewpoint;

  public ConstructorReader(Viewpoint viewpoint) {
    this.viewpoint = viewpoint;
  }

  /** Those that a subclass in the host's package can call. */
  public List<MemoizedClass.Constructor> read() {
    TypeElement host = viewpoint.host();
    if (awaitsLombok()) {
      throw new MissingTypeException(host, Problem.LOMBOK_NOT_RUN);
    }
    List<MemoizedClass.Constructor> constructors = new ArrayList<>();
    for (ExecutableElement element : ElementFilter.constructorsIn(host.getEnclosedElements())) {
      if (viewpoint.canReach(element)) {
        Method method = MethodReader.read(viewpoint, host, element);
        if (viewpoint.firstHidden(method.signature().types()).isEmpty()) {
          constructors.add(new MemoizedClass.Constructor(
              method, new AnnotationRepeater(viewpoint, method).read(List.of(element))));
        }
      }
    }
    return constructors;
  }

  /** In javac, what Lombok adds shows in the next round, whichever processor comes first. */
  private boolean awaitsLombok() {
    Compilation compilation = viewpoint.compilation();
    return !compilation.isEclipse()
        && compilation.isNewThisRound(viewpoint.host())
        && viewpoint.host().getAnnotationMirrors().stream()
            .map(KnownAnnotation::nameOf)
            .anyMatch(LOMBOK_CONSTRUCTORS::contains);
  }
}
