package dev.curryleaf.processor.read.memo;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.model.memo.MemoizedClass;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.TypeReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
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
  private final TypeReader reader;

  public ConstructorReader(Viewpoint viewpoint) {
    this.viewpoint = viewpoint;
    this.reader = new TypeReader(viewpoint);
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
              withParameterAnnotations(element, method), repeatable(element)));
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

  private Method withParameterAnnotations(ExecutableElement element, Method method) {
    Signature signature = method.signature();
    List<Operand> operands = new ArrayList<>(signature.operands());
    int first = method.hasReceiver() ? 1 : 0;
    for (int i = first; i < operands.size(); i++) {
      Operand operand = operands.get(i);
      List<AnnotationMirror> annotations =
          repeatable(element.getParameters().get(i - first)).stream()
              .filter(annotation -> !operand.type().elementType().carries(annotation))
              .toList();
      operands.set(i, new Operand(operand.name(), operand.type(), annotations));
    }
    return method.with(signature.with(signature.typeParameters(), operands));
  }

  /**
   * Leaves out the annotations that are written by other means, and those kept only in source,
   * which would set their own processors to work a second time.
   */
  private List<AnnotationMirror> repeatable(Element element) {
    return reader.visible(element.getAnnotationMirrors()).stream()
        .filter(annotation -> Stream.of(KnownAnnotation.values())
            .noneMatch(mark -> mark.className().equals(KnownAnnotation.nameOf(annotation))))
        .filter(annotation -> !isSourceOnly(annotation.getAnnotationType().asElement()))
        .toList();
  }

  private static boolean isSourceOnly(Element annotationType) {
    return KnownAnnotation.RETENTION
        .on(annotationType)
        .flatMap(retention -> retention.get("value", VariableElement.class))
        .filter(policy -> policy.getSimpleName().contentEquals("SOURCE"))
        .isPresent();
  }
}
