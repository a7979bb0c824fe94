package dev.curryleaf.processor.read.memo;

import static java.util.stream.Collectors.groupingBy;

import dev.curryleaf.processor.compiler.Attributes;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.read.Viewpoint;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Reads {@code @Invalidates}. It passes to every override, since one that left it out would leave
 * stale results behind.
 */
public final class InvalidatesReader {
  /** One annotation, and the declaration that has it. */
  public record Invalidates(ExecutableElement declaration, String target, boolean all) {}

  private final Viewpoint viewpoint;
  private final Map<String, List<ExecutableElement>> annotatedByName;

  /** Reads for the viewpoint's host. */
  public InvalidatesReader(Viewpoint viewpoint) {
    this.viewpoint = viewpoint;
    this.annotatedByName = Hierarchy.supertypes(viewpoint.host()).stream()
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(InvalidatesReader::isOn)
        .collect(groupingBy(method -> method.getSimpleName().toString()));
  }

  /** Whether the method itself has the annotation, once or more. */
  public static boolean isOn(ExecutableElement method) {
    return KnownAnnotation.INVALIDATES.isOn(method)
        || KnownAnnotation.INVALIDATES_LIST.isOn(method);
  }

  /** Those on a method of the host, and on every method that it overrides. */
  public List<Invalidates> of(ExecutableElement member) {
    return annotatedByName.getOrDefault(member.getSimpleName().toString(), List.of()).stream()
        .filter(other -> isOrOverrides(member, other))
        .flatMap(InvalidatesReader::on)
        .toList();
  }

  /** The declaration of a method of the host that one of the host's supertypes knows. */
  public ExecutableElement asKnownTo(TypeElement supertype, ExecutableElement member) {
    return Hierarchy.supertypes(supertype).stream()
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(other -> isOrOverrides(member, other))
        .findFirst()
        .orElse(member);
  }

  private boolean isOrOverrides(ExecutableElement member, ExecutableElement other) {
    Elements elements = viewpoint.compilation().elements();
    return member.equals(other)
        || (member.getSimpleName().contentEquals(other.getSimpleName())
            && (elements.overrides(member, other, viewpoint.host())
                || elements.overrides(member, other, Members.declaringType(member))));
  }

  private static Stream<Invalidates> on(ExecutableElement method) {
    Stream<Attributes> repeated = KnownAnnotation.INVALIDATES_LIST.on(method).stream()
        .flatMap(list -> list.list("value", AnnotationMirror.class).stream())
        .map(Attributes::new);
    return Stream.concat(KnownAnnotation.INVALIDATES.on(method).stream(), repeated)
        .map(each -> new Invalidates(
            method,
            each.get("value", String.class).orElse(""),
            each.get("all", Boolean.class).orElse(false)));
  }
}
