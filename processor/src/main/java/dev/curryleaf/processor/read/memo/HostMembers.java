package dev.curryleaf.processor.read.memo;

import static java.util.stream.Collectors.toCollection;

import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.read.Inheritance;
import dev.curryleaf.processor.read.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** What a class that extends or implements the host inherits, by Java's rules. */
public final class HostMembers {
  private final Viewpoint viewpoint;
  private final TypeElement host;
  private final List<ExecutableElement> inherited = new ArrayList<>();
  private final List<ExecutableElement> outOfReach = new ArrayList<>();

  /** Reads the viewpoint's host. */
  public HostMembers(Viewpoint viewpoint) {
    this.viewpoint = viewpoint;
    this.host = viewpoint.host();
    for (ExecutableElement method :
        Inheritance.methodsOf(host, viewpoint.compilation().elements())) {
      if (!(Members.isStatic(method) && Members.declaringType(method).getKind().isInterface())) {
        (isInherited(method) ? inherited : outOfReach).add(method);
      }
    }
  }

  /** The methods that it inherits. */
  public List<ExecutableElement> methods() {
    return inherited;
  }

  /** The package-private methods of superclasses that it does not inherit. */
  public List<ExecutableElement> outOfReach() {
    return outOfReach;
  }

  /** The names that a method without parameters cannot have, as it would override or hide one. */
  public Set<String> namesTakingNothing() {
    // A package-private method can be overridden from its package even where it is not inherited.
    return names(
        Stream.concat(inherited.stream(), outOfReach.stream().filter(viewpoint::sharesPackageWith))
            .filter(method -> method.getParameters().isEmpty()));
  }

  /** The names of the methods and fields of the host and its supertypes. */
  public Set<String> memberNames() {
    return names(declaredAbove().filter(member -> !(member instanceof TypeElement)));
  }

  /** The names that would hide a class there: of member classes, and of fields named like one. */
  public Set<String> hidingNames() {
    Set<String> supertypes = names(Hierarchy.supertypes(host).stream());
    return names(declaredAbove().filter(member -> {
      String name = member.getSimpleName().toString();
      return member instanceof TypeElement
          || (member.getKind().isField()
              && !member.getModifiers().contains(Modifier.PRIVATE)
              && (isSpeltLikeClass(name) || supertypes.contains(name)));
    }));
  }

  private static boolean isSpeltLikeClass(String name) {
    return Character.isUpperCase(name.charAt(0)) && name.chars().anyMatch(Character::isLowerCase);
  }

  private Stream<? extends Element> declaredAbove() {
    return Hierarchy.supertypes(host).stream().flatMap(type -> type.getEnclosedElements().stream());
  }

  /** A package-private method passes down only while the classes stay in its package. */
  private boolean isInherited(ExecutableElement method) {
    if (method.getModifiers().contains(Modifier.PUBLIC)
        || method.getModifiers().contains(Modifier.PROTECTED)) {
      return true;
    }
    List<TypeElement> chain = Hierarchy.superclasses(host);
    return chain.subList(0, chain.indexOf(Members.declaringType(method)) + 1).stream()
        .allMatch(viewpoint::sharesPackageWith);
  }

  private static Set<String> names(Stream<? extends Element> elements) {
    return elements
        .map(element -> element.getSimpleName().toString())
        .collect(toCollection(TreeSet::new));
  }
}
