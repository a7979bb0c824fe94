package dev.curryleaf.processor.read.memo;

import static java.util.stream.Collectors.groupingBy;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.read.Viewpoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * {@code @Memoized} on an abstract method of an interface passes to whatever implements or
 * redeclares it. On a method with a body it does not: an override of that decides for itself.
 */
public final class InheritedCaching {
  private final Viewpoint viewpoint;
  private final Map<String, List<ExecutableElement>> annotatedByName;

  public InheritedCaching(Viewpoint viewpoint) {
    this.viewpoint = viewpoint;
    this.annotatedByName = Hierarchy.supertypes(viewpoint.host()).stream()
        .filter(type -> !type.equals(viewpoint.host()))
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(KnownAnnotation.MEMOIZED::isOn)
        .collect(groupingBy(method -> method.getSimpleName().toString()));
  }

  /** The nearest declaration whose annotation passes to this unannotated member of the host. */
  public Optional<ExecutableElement> of(ExecutableElement member) {
    Elements elements = viewpoint.compilation().elements();
    List<ExecutableElement> overridden =
        annotatedByName.getOrDefault(member.getSimpleName().toString(), List.of()).stream()
            .filter(other -> elements.overrides(member, other, viewpoint.host())
                || elements.overrides(member, other, Members.declaringType(member)))
            .toList();
    return overridden.stream().allMatch(InheritedCaching::isContract)
        ? overridden.stream().findFirst()
        : Optional.empty();
  }

  private static boolean isContract(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.ABSTRACT)
        && Members.declaringType(method).getKind().isInterface();
  }
}
