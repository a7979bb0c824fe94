package dev.curryleaf.processor.plugin;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Tells which caches a plain instance of a type goes without. */
record CachedMethods(GeneratedClasses generated, HandWrittenFiles files) {

  /**
   * The {@code @Memoized} instance methods of a type and its supertypes, less those of an interface
   * that the program wraps: what is passed to {@code wrap} is meant to be plain.
   */
  List<ExecutableElement> notWrappedIn(TypeElement type) {
    Set<TypeElement> owners = new LinkedHashSet<>(Hierarchy.supertypes(type));
    for (TypeElement each : Hierarchy.supertypes(type)) {
      if (each.getKind().isInterface()
          && generated.memoizedOf(each).filter(files::useWrapper).isPresent()) {
        owners.removeAll(Hierarchy.supertypes(each));
      }
    }
    return owners.stream()
        .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
        .filter(method -> KnownAnnotation.MEMOIZED.isOn(method) && !Members.isStatic(method))
        .toList();
  }
}
