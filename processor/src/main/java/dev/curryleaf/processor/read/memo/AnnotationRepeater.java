package dev.curryleaf.processor.read.memo;

import static java.util.stream.Collectors.toCollection;

import dev.curryleaf.processor.compiler.Attributes;
import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.model.memo.RepeatedAnnotations;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.read.TypeReader;
import dev.curryleaf.processor.read.Viewpoint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Reads the annotations that a caching subclass or wrapper repeats, so that a container treats it
 * as it would the original. Java inherits none on methods and constructors.
 */
public final class AnnotationRepeater {
  private static final Pattern NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}.]+");

  private final Viewpoint viewpoint;
  private final TypeReader reader;
  private final Method method;
  private final List<ClassFacts> classes = new ArrayList<>();
  private final List<String> lost = new ArrayList<>();

  /** Takes the method as it is to be declared. */
  public AnnotationRepeater(Viewpoint viewpoint, Method method) {
    this.viewpoint = viewpoint;
    this.reader = new TypeReader(viewpoint);
    this.method = method;
  }

  /**
   * Those of the method's declarations, of which interfaces side by side may give several.
   *
   * @throws MissingTypeException if one names a class or constant that does not exist yet
   */
  public RepeatedAnnotations read(List<ExecutableElement> declarations) {
    Signature signature = method.signature();
    List<List<AnnotationMirror>> onParameters = new ArrayList<>();
    for (Operand operand :
        signature.operands().subList(method.hasReceiver() ? 1 : 0, method.arity())) {
      int position = onParameters.size();
      onParameters.add(repeat(
          declarations,
          each -> each.getParameters().get(position),
          operand.type(),
          operand.annotations()));
    }
    return new RepeatedAnnotations(
        repeat(declarations, each -> each, signature.result(), method.resultNullness()),
        onParameters,
        classes,
        lost);
  }

  /** Leaves out what is written already: with the type, or as its nullness. */
  private List<AnnotationMirror> repeat(
      List<ExecutableElement> declarations,
      Function<ExecutableElement, Element> annotated,
      Type type,
      List<AnnotationMirror> nullness) {
    Set<String> written =
        nullness.stream().map(KnownAnnotation::nameOf).collect(toCollection(HashSet::new));
    List<AnnotationMirror> repeated = new ArrayList<>();
    for (ExecutableElement declaration : declarations) {
      boolean fromSource = viewpoint.compilation().isFromSource(Members.declaringType(declaration));
      Element element = annotated.apply(declaration);
      for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
        if (fromSource && annotation.getAnnotationType().getKind() == TypeKind.ERROR) {
          throw new MissingTypeException(annotation.getAnnotationType());
        }
        String name = KnownAnnotation.nameOf(annotation);
        if (!isWanted(annotation) || type.elementType().carries(annotation) || !written.add(name)) {
          continue;
        }
        boolean unresolved = isUnresolved(annotation, annotation);
        if (unresolved && fromSource && !namesPromisedClass(element, annotation)) {
          throw new MissingTypeException(annotation);
        } else if (!unresolved && !reader.visible(List.of(annotation)).isEmpty()) {
          repeated.add(annotation);
          noteClassesIn(annotation);
        } else if (isKeptAtRunTime(annotation)) {
          lost.add(name);
        }
      }
    }
    return repeated;
  }

  /** Such a class is waiting for this one, or is this one, so no later round would bring it. */
  private boolean namesPromisedClass(Element element, AnnotationMirror annotation) {
    Compilation compilation = viewpoint.compilation();
    String packageName = compilation.factsOf(viewpoint.host()).name().packageName();
    return NAME.matcher(compilation.trees().textOf(element, annotation))
        .results()
        .map(name -> name.group().replaceFirst("\\.class$", ""))
        .filter(SourceVersion::isName)
        .anyMatch(name -> compilation.promised().find(name, packageName).isPresent());
  }

  /**
   * Methods keep what reflection can see. Constructors also keep what only class files have, for
   * containers that work at compile time. Source annotations would set their processors to work
   * twice, and the known ones are written by other means or are the original's alone.
   */
  private boolean isWanted(AnnotationMirror annotation) {
    String name = KnownAnnotation.nameOf(annotation);
    String retention = retentionOf(annotation);
    return (retention.equals("RUNTIME")
            || (retention.equals("CLASS") && method.kind() != Method.Kind.INSTANCE))
        && !name.startsWith("jdk.internal.")
        && Stream.of(KnownAnnotation.values())
            .noneMatch(known -> known.className().equals(name));
  }

  static boolean isKeptAtRunTime(AnnotationMirror annotation) {
    return retentionOf(annotation).equals("RUNTIME");
  }

  private static String retentionOf(AnnotationMirror annotation) {
    return KnownAnnotation.RETENTION
        .on(annotation.getAnnotationType().asElement())
        .flatMap(retention -> retention.get("value", VariableElement.class))
        .map(policy -> policy.getSimpleName().toString())
        .orElse("CLASS");
  }

  private static boolean isUnresolved(@Nullable Object value, AnnotationMirror within) {
    if (value instanceof AnnotationMirror annotation) {
      return annotation.getElementValues().values().stream()
          .anyMatch(each -> isUnresolved(each.getValue(), annotation));
    } else if (value instanceof List<?> values) {
      return values.stream()
          .anyMatch(each -> isUnresolved(((AnnotationValue) each).getValue(), within));
    }
    return value == null
        || (value instanceof TypeMirror type && type.getKind() == TypeKind.ERROR)
        || (value.equals(Attributes.UNRESOLVED) && !new Attributes(within).quotesUnresolved());
  }

  private void noteClassesIn(Object value) {
    if (value instanceof AnnotationMirror annotation) {
      note(annotation.getAnnotationType().asElement());
      annotation.getElementValues().forEach((attribute, each) -> {
        note(attribute);
        noteClassesIn(each.getValue());
      });
    } else if (value instanceof List<?> values) {
      values.forEach(each -> noteClassesIn(((AnnotationValue) each).getValue()));
    } else if (value instanceof VariableElement constant) {
      note(constant);
    } else if (value instanceof ArrayType array) {
      noteClassesIn(array.getComponentType());
    } else if (value instanceof TypeMirror type && type.getKind() == TypeKind.DECLARED) {
      note(Hierarchy.elementOf(type));
    }
  }

  private void note(Element used) {
    Compilation compilation = viewpoint.compilation();
    ClassFacts facts =
        compilation.factsOf(used instanceof TypeElement type ? type : Members.declaringType(used));
    classes.add(new ClassFacts(
        facts.name(),
        facts.element(),
        false,
        false,
        compilation.deprecationOf(used),
        facts.auxiliary()));
  }
}
