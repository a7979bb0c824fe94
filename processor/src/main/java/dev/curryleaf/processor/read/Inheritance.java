package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Which methods a class has, counting those that it inherits. */
public final class Inheritance {
  private Inheritance() {}

  /**
   * The non-private methods of a type and its supertypes that nothing nearer overrides or hides.
   * Those that reach it by several paths without overriding each other are all listed.
   */
  public static List<ExecutableElement> methodsOf(TypeElement type, Elements elements) {
    Map<String, List<ExecutableElement>> byName = new LinkedHashMap<>();
    for (TypeElement supertype : Hierarchy.supertypes(type)) {
      boolean inheritsStatics = supertype.equals(type) || !supertype.getKind().isInterface();
      // Methods of one class cannot replace each other, so they are never compared.
      Map<String, List<ExecutableElement>> added = new LinkedHashMap<>();
      for (ExecutableElement method : ElementFilter.methodsIn(supertype.getEnclosedElements())) {
        if (!method.getModifiers().contains(Modifier.PRIVATE)
            && (inheritsStatics || !Members.isStatic(method))) {
          String key = method.getSimpleName() + "/" + method.getParameters().size();
          List<ExecutableElement> namesakes = byName.computeIfAbsent(key, k -> new ArrayList<>());
          if (namesakes.stream().noneMatch(other -> replaces(other, method, type, elements))) {
            namesakes.removeIf(other -> replaces(method, other, type, elements));
            added.computeIfAbsent(key, k -> new ArrayList<>()).add(method);
          }
        }
      }
      added.forEach((key, methods) -> Objects.requireNonNull(byName.get(key)).addAll(methods));
    }
    return byName.values().stream().flatMap(List::stream).toList();
  }

  /** Whether, in {@code type}, the first method overrides or hides the second. */
  private static boolean replaces(
      ExecutableElement method, ExecutableElement other, TypeElement type, Elements elements) {
    TypeElement declaring = Members.declaringType(method);
    boolean implementation =
        declaring.getKind().isClass() && !method.getModifiers().contains(Modifier.ABSTRACT);
    // Checked here because ecj wrongly says that methods of unrelated interfaces override each
    // other.
    if (!implementation
        && !Hierarchy.supertypes(declaring).contains(Members.declaringType(other))) {
      return false;
    }
    boolean overrides =
        elements.overrides(method, other, type) || elements.overrides(method, other, declaring);
    return overrides ? !comesApartWhenRaw(method, other, type) : elements.hides(method, other);
  }

  /** Through a raw supertype, {@code compareTo(Foo)} no longer stands for {@code compareTo(T)}. */
  private static boolean comesApartWhenRaw(
      ExecutableElement method, ExecutableElement other, TypeElement type) {
    TypeElement declaring = Members.declaringType(method);
    return declaring.getKind().isInterface()
        && IntStream.range(0, method.getParameters().size())
            .anyMatch(i -> isPlainVariable(other, i) && !isPlainVariable(method, i))
        && Hierarchy.supertypes(type).stream()
            .flatMap(each -> Hierarchy.directSupertypes(each).stream())
            .filter(supertype -> supertype.getKind() == TypeKind.DECLARED
                && ((DeclaredType) supertype).getTypeArguments().isEmpty())
            .map(Hierarchy::elementOf)
            .anyMatch(raw -> !raw.getTypeParameters().isEmpty()
                && Hierarchy.supertypes(raw).contains(declaring));
  }

  private static boolean isPlainVariable(ExecutableElement method, int parameter) {
    return method.getParameters().get(parameter).asType().getKind() == TypeKind.TYPEVAR;
  }
}
