package dev.curryleaf.processor.check.memo;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.report.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Keeps serializers from taking a handle such as {@code getTotalCache()} for a property. */
record GetterHandles(Viewpoint viewpoint, Notes notes) {
  /** The JDK's, which most serializers respect; else Jackson's, which versions 2 and 3 share. */
  private static final List<String> ANNOTATIONS =
      List.of("java.beans.Transient", "com.fasterxml.jackson.annotation.JsonIgnore");

  /** The annotation for such handles, if there are any and the host's module can name one. */
  Optional<ClassName> annotationFor(List<CachedMethod> cached) {
    List<CachedMethod> getters =
        cached.stream().filter(CachedMethod::hasHandleLikeGetter).toList();
    if (getters.isEmpty()) {
      return Optional.empty();
    }
    Optional<ClassName> annotation = ANNOTATIONS.stream()
        .flatMap(name -> viewpoint.compilation().find(name, viewpoint.host()).stream())
        .filter(this::isInModuleThatIsRead)
        .findFirst()
        .map(ClassName::get);
    if (annotation.isEmpty()) {
      notes.add(
          Problem.HANDLE_LOOKS_LIKE_PROPERTY, viewpoint.host(), getters.get(0).handleName());
    }
    return annotation;
  }

  /** Compilers find a class in any module of the graph, whether the host's reads it or not. */
  private boolean isInModuleThatIsRead(TypeElement type) {
    Elements elements = viewpoint.compilation().elements();
    ModuleElement reader = elements.getModuleOf(viewpoint.host());
    ModuleElement owner = elements.getModuleOf(type);
    return reader == null
        || reader.isUnnamed()
        || (owner != null && reads(reader, owner, new HashSet<>()));
  }

  private static boolean reads(ModuleElement module, ModuleElement wanted, Set<Name> visited) {
    boolean direct = visited.isEmpty();
    return module.getQualifiedName().contentEquals(wanted.getQualifiedName())
        || (visited.add(module.getQualifiedName())
            && ElementFilter.requiresIn(module.getDirectives()).stream()
                .filter(requires -> direct || requires.isTransitive())
                .anyMatch(requires -> reads(requires.getDependency(), wanted, visited)));
  }
}
