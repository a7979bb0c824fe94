package dev.curryleaf.processor.plugin;

import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/** What a type is, and what it holds. Classes are known by name, as most are not on the path. */
record TypeShapes(Types types) {
  private static final Set<String> FUTURES =
      Set.of("java.util.concurrent.CompletionStage", "java.util.concurrent.Future");

  /** Not every generic class: a {@code Supplier<InputStream>} gives each user a stream. */
  private static final Set<String> CONTAINERS = Set.of(
      "java.util.Collection",
      "java.util.Map",
      "java.util.Map.Entry",
      "java.util.Optional",
      "java.util.concurrent.CompletionStage",
      "java.util.concurrent.Future");

  /** Ends the search in a type that holds itself, such as {@code Node extends List<Node>}. */
  private static final int DEEPEST = 5;

  /** Whether the type is one of the named classes, or a subtype of one. */
  boolean isAnyOf(TypeMirror type, Set<String> names) {
    return viewsAs(type, names).findAny().isPresent();
  }

  /** The value of a future; any other type as it is. */
  TypeMirror valueOfFuture(TypeMirror type) {
    return argumentsAs(type, FUTURES).findFirst().orElse(type);
  }

  /** The type, then what it holds as an array, collection, map, optional or future, and so on. */
  List<TypeMirror> withContents(TypeMirror type) {
    List<TypeMirror> all = new ArrayList<>();
    List<TypeMirror> layer = List.of(type);
    for (int depth = 0; depth <= DEEPEST; depth++) {
      all.addAll(layer);
      layer = layer.stream().flatMap(this::contents).distinct().toList();
    }
    return all;
  }

  private Stream<TypeMirror> contents(TypeMirror type) {
    return type instanceof ArrayType array
        ? Stream.of(array.getComponentType())
        : argumentsAs(type, CONTAINERS);
  }

  private Stream<TypeMirror> argumentsAs(TypeMirror type, Set<String> names) {
    return viewsAs(type, names)
        .flatMap(view -> view.getTypeArguments().stream())
        .map(argument ->
            argument instanceof WildcardType wildcard && wildcard.getExtendsBound() != null
                ? wildcard.getExtendsBound()
                : argument);
  }

  /** The type as each of the named classes that it extends, with their type arguments. */
  private Stream<DeclaredType> viewsAs(TypeMirror type, Set<String> names) {
    return switch (type.getKind()) {
      case DECLARED ->
        names.contains(Hierarchy.elementOf(type).getQualifiedName().toString())
            ? Stream.of((DeclaredType) type)
            : types.directSupertypes(type).stream().flatMap(each -> viewsAs(each, names));
      case TYPEVAR -> viewsAs(((TypeVariable) type).getUpperBound(), names);
      case INTERSECTION ->
        ((IntersectionType) type).getBounds().stream().flatMap(each -> viewsAs(each, names));
      default -> Stream.empty();
    };
  }
}
