package dev.curryleaf.processor.plugin;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the processor generated for a type, in this compilation or in a jar. Where it
 * generated nothing there is no cache to bypass, and no fix to name.
 */
final class GeneratedClasses {
  private final Elements elements;
  private final Map<TypeElement, Optional<TypeElement>> memoized = new HashMap<>();

  GeneratedClasses(Elements elements) {
    this.elements = elements;
  }

  /** {@code FooFn}, or the class that {@code @Companion} names. */
  Optional<TypeElement> companionOf(TypeElement host) {
    return sibling(
        host,
        KnownAnnotation.COMPANION
            .on(host)
            .flatMap(companion -> companion.text("value"))
            .orElseGet(() -> flatName(host) + "Fn"));
  }

  /** {@code MemoizedFoo}: the caching subclass of a class, or the wrapper of an interface. */
  Optional<TypeElement> memoizedOf(TypeElement host) {
    Optional<TypeElement> known = memoized.get(host);
    if (known == null) {
      known = isExtensible(host) ? sibling(host, "Memoized" + flatName(host)) : Optional.empty();
      if (known.isPresent() && !Hierarchy.supertypes(known.get()).contains(host)) {
        known = Optional.empty();
      }
      memoized.put(host, known);
    }
    return known;
  }

  /** The caching subclass of a class; for an anonymous class, that of its superclass. */
  @Nullable
  TypeElement subclassInPlaceOf(TypeElement type) {
    if (type.getNestingKind() == NestingKind.ANONYMOUS
        && type.getSuperclass().getKind() == TypeKind.DECLARED) {
      return subclassInPlaceOf(Hierarchy.elementOf(type.getSuperclass()));
    }
    return type.getKind() == ElementKind.CLASS ? memoizedOf(type).orElse(null) : null;
  }

  /** Whether code in a class may name a generated class, or one of its members. */
  boolean isVisible(Element generated, TypeElement from) {
    return elements.getPackageOf(generated).equals(elements.getPackageOf(from))
        ? !generated.getModifiers().contains(Modifier.PRIVATE)
        : Members.isPublicThroughout(generated);
  }

  /** How code in a class can name a generated class without an import. */
  String nameOf(TypeElement generated, TypeElement from) {
    boolean neighbours = elements.getPackageOf(generated).equals(elements.getPackageOf(from));
    return (neighbours ? generated.getSimpleName() : generated.getQualifiedName()).toString();
  }

  /** Spares the search of the class path for most of the classes that programs create. */
  private static boolean isExtensible(TypeElement type) {
    return !type.getModifiers().contains(Modifier.FINAL)
        && type.getNestingKind() != NestingKind.LOCAL
        && !type.getQualifiedName().toString().startsWith("java.");
  }

  private Optional<TypeElement> sibling(TypeElement host, String simpleName) {
    PackageElement home = elements.getPackageOf(host);
    if (home == null) {
      return Optional.empty(); // The class that javac makes up to hold an array's members.
    }
    String name = home.isUnnamed() ? simpleName : home.getQualifiedName() + "." + simpleName;
    ModuleElement module = elements.getModuleOf(host);
    TypeElement found =
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
    return found != null && KnownAnnotation.GENERATED.isOn(found)
        ? Optional.of(found)
        : Optional.empty();
  }

  private static String flatName(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? flatName(outer) + "_" + type.getSimpleName()
        : type.getSimpleName().toString();
  }
}
