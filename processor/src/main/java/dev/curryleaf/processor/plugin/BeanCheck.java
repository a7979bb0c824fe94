package dev.curryleaf.processor.plugin;

import com.sun.source.util.TreePath;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Finds the types with cached instance methods that Spring or CDI will create without caches. */
record BeanCheck(Javac javac, GeneratedClasses generated, CachedMethods cached, Reporter reporter) {
  private static final String STARTER = "dev.curryleaf.spring.CurryleafAutoConfiguration";
  private static final String ADD_STARTER =
      "add curryleaf-spring-boot-starter to the compile class path, or ";
  private static final String SPRING_DATA = "org.springframework.data.repository.";
  private static final List<String> CDI_BEAN_DEFINING =
      List.of("context.NormalScope", "context.Dependent", "inject.Stereotype");

  /** A quick look, which most classes do not pass. A container creates no abstract class. */
  static boolean mayBeBean(TypeElement type) {
    if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      return type.getKind() == ElementKind.INTERFACE;
    }
    for (TypeElement each : Hierarchy.superclasses(type)) {
      if (!each.getAnnotationMirrors().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  void check(TreePath place, TypeElement type) {
    Optional<TypeElement> unused = unusedCachingClassOf(type);
    if (unused.isEmpty()) {
      return;
    }
    String name = generated.nameOf(unused.get(), type);
    boolean wraps = !unused.get().getInterfaces().isEmpty();
    Set<String> annotations = annotationsWithTheirOwn(type);
    if (isSpringBean(type, annotations)) {
      if (javac.elements().getAllTypeElements(STARTER).isEmpty()) {
        String fix = wraps
            ? "have a @Primary @Bean method return " + name + ".wrap(...)"
            : "remove the stereotype and register " + name + " with @Import";
        reporter.report(
            Problem.UNMANAGED_BEAN, place, "Spring", Spelling.of(type), ADD_STARTER + fix);
      }
    } else if (isCdiBean(type, annotations)) {
      String fix = wraps
          ? "move the scope to a @Produces method that returns " + name + ".wrap(...)"
          : "put " + name + " in its place with the extension under \"CDI\" in Curryleaf's"
              + " docs/setup.md, then suppress this check";
      reporter.report(Problem.UNMANAGED_BEAN, place, "CDI", Spelling.of(type), fix);
    }
  }

  /** The generated class that would have to stand in for the type, or around it. */
  private Optional<TypeElement> unusedCachingClassOf(TypeElement type) {
    Optional<TypeElement> own = generated.memoizedOf(type);
    if (own.isPresent()) {
      return cached.notWrappedIn(type).isEmpty() ? Optional.empty() : own;
    }
    Set<TypeElement> supertypes = Hierarchy.supertypes(type);
    if (!hasWrapper(supertypes) || supertypes.stream().anyMatch(KnownAnnotation.GENERATED::isOn)) {
      return Optional.empty();
    }
    // An override of a method with a body decides for itself, so only abstract ones count.
    return cached.notWrappedIn(type).stream()
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
        .flatMap(method -> generated.memoizedOf(Members.declaringType(method)).stream())
        .findFirst();
  }

  private boolean hasWrapper(Set<TypeElement> supertypes) {
    for (TypeElement each : supertypes) {
      if (each.getKind().isInterface() && generated.memoizedOf(each).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSpringBean(TypeElement type, Set<String> annotations) {
    if (!type.getKind().isInterface()) {
      return annotations.contains("org.springframework.stereotype.Component");
    }
    return !annotations.contains(SPRING_DATA + "NoRepositoryBean")
        && (annotations.contains("org.springframework.stereotype.Repository")
            || annotations.contains(SPRING_DATA + "RepositoryDefinition")
            || Hierarchy.supertypes(type).stream()
                .anyMatch(
                    each -> each.getQualifiedName().contentEquals(SPRING_DATA + "Repository")));
  }

  private static boolean isCdiBean(TypeElement type, Set<String> annotations) {
    return !type.getKind().isInterface()
        && CDI_BEAN_DEFINING.stream().anyMatch(name -> hasOfCdi(annotations, name))
        && !hasOfCdi(annotations, "inject.Vetoed");
  }

  private static boolean hasOfCdi(Set<String> annotations, String name) {
    return annotations.contains("jakarta.enterprise." + name)
        || annotations.contains("javax.enterprise." + name);
  }

  /** The names of a type's annotations, of the annotations on those, and so on. */
  private Set<String> annotationsWithTheirOwn(TypeElement type) {
    Set<String> names = new HashSet<>();
    Deque<AnnotationMirror> pending =
        new ArrayDeque<>(javac.elements().getAllAnnotationMirrors(type));
    while (!pending.isEmpty()) {
      AnnotationMirror annotation = pending.remove();
      if (names.add(KnownAnnotation.nameOf(annotation))) {
        pending.addAll(annotation.getAnnotationType().asElement().getAnnotationMirrors());
      }
    }
    return names;
  }
}
