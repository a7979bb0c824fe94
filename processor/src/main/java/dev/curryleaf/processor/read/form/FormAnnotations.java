package dev.curryleaf.processor.read.form;

import static java.util.stream.Collectors.toCollection;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Lombok;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.read.Viewpoint;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads the annotations that ask for forms, on a class and on its own methods. */
public final class FormAnnotations {
  private static final List<KnownAnnotation> KINDS =
      List.of(KnownAnnotation.CURRIED, KnownAnnotation.PREDICATES, KnownAnnotation.FLIPPED);

  private final Viewpoint viewpoint;
  private final Set<KnownAnnotation> onClass;

  /** Reads from the viewpoint's host. */
  public FormAnnotations(Viewpoint viewpoint) {
    this.viewpoint = viewpoint;
    this.onClass = kindsOn(viewpoint.host());
  }

  /** Whether the class or any of its methods asks for forms, rightly or not. */
  public boolean anyAsked() {
    return !onClass.isEmpty()
        || Members.executables(viewpoint.host()).stream()
            .anyMatch(m -> !kindsOn(m).isEmpty());
  }

  /** What is asked of a method or constructor that the class declares. */
  public AskedForms of(ExecutableElement element) {
    Set<KnownAnnotation> own = kindsOn(element);
    Set<KnownAnnotation> all = EnumSet.copyOf(own);
    onClass.stream().filter(annotation -> appliesTo(annotation, element)).forEach(all::add);
    List<? extends VariableElement> subjects =
        element.getParameters().stream().filter(KnownAnnotation.SUBJECT::isOn).toList();
    return new AskedForms(element, own, all, subjects);
  }

  /** Which of the attributes that name forms are set on the class as a whole. */
  public List<String> namesOnClass() {
    return onClass.stream()
        .flatMap(annotation -> annotation.on(viewpoint.host()).stream())
        .flatMap(attributes ->
            Stream.of("name", "negation").filter(name -> attributes.text(name).isPresent()))
        .toList();
  }

  /**
   * Whether an annotation on the class applies to a member. It reads no whole signature, so that a
   * missing type in one that is passed over delays nothing.
   */
  private boolean appliesTo(KnownAnnotation annotation, ExecutableElement element) {
    if (element.getModifiers().contains(Modifier.PRIVATE) || isImplicitObjectMethod(element)) {
      return false;
    } else if (element.getKind() == ElementKind.CONSTRUCTOR) {
      return annotation == KnownAnnotation.CURRIED && isCanonical(element);
    } else if (annotation == KnownAnnotation.FLIPPED) {
      return element.getParameters().size() + (Members.isStatic(element) ? 0 : 1) >= 2;
    }
    TypeMirror result = element.getReturnType();
    return annotation == KnownAnnotation.CURRIED
        || result.getKind() == TypeKind.BOOLEAN
        || (result.getKind() == TypeKind.DECLARED
            && Hierarchy.elementOf(result).getQualifiedName().contentEquals("java.lang.Boolean"));
  }

  /** The author of a record or a Lombok class did not write these, and wants no forms of them. */
  private boolean isImplicitObjectMethod(ExecutableElement element) {
    if (Lombok.wroteObjectMethod(element)) {
      return true;
    }
    TypeElement host = viewpoint.host();
    return host.getKind() == ElementKind.RECORD
        && element.getModifiers().contains(Modifier.FINAL)
        && ElementFilter.methodsIn(Hierarchy.elementOf(host.getSuperclass()).getEnclosedElements())
            .stream()
            .anyMatch(m -> viewpoint.compilation().elements().overrides(element, m, host));
  }

  /** Whether a constructor is a record's canonical one. */
  public boolean isCanonical(ExecutableElement constructor) {
    Types types = viewpoint.compilation().types();
    List<? extends Element> components = viewpoint.host().getRecordComponents();
    List<? extends Element> parameters = constructor.getParameters();
    return viewpoint.host().getKind() == ElementKind.RECORD
        && components.size() == parameters.size()
        && IntStream.range(0, components.size())
            .allMatch(i -> types.isSameType(
                types.erasure(components.get(i).asType()),
                types.erasure(parameters.get(i).asType())));
  }

  private static Set<KnownAnnotation> kindsOn(Element element) {
    return KINDS.stream()
        .filter(kind -> kind.isOn(element))
        .collect(toCollection(() -> EnumSet.noneOf(KnownAnnotation.class)));
  }
}
