package dev.curryleaf.processor;

import static java.util.stream.Collectors.groupingBy;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What {@code @Derive} owes a method, worked out by reflection and without the processor. */
enum Fate {
  FINAL_FORM,
  NO_OPERAND,
  UNCALLABLE,
  CLASH_WITH_OBJECT,
  CLASH_WITH_OVERLOAD;

  /** A name and erased parameters. */
  record Key(String name, List<Class<?>> parameters) {
    static Key of(Method method) {
      return new Key(method.getName(), List.of(method.getParameterTypes()));
    }

    /** The first operand is the subject, be it a receiver or a parameter. */
    static Key ofFinalForm(Method method) {
      List<Class<?>> operands = Reflect.operandTypes(method);
      return new Key(method.getName(), operands.subList(1, operands.size()));
    }
  }

  private static final List<Key> OF_OBJECT = Stream.of(Object.class.getDeclaredMethods())
      .filter(method -> !Modifier.isPrivate(method.getModifiers()))
      .map(Key::of)
      .toList();

  /** The fate of each public method that a class declares. */
  static Map<Method, Fate> ofMethodsIn(Class<?> type) {
    Map<Method, Fate> fates = new HashMap<>();
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
        fates.put(method, alone(method));
      }
    }
    fates.keySet().stream()
        .filter(method -> fates.get(method) == FINAL_FORM)
        .collect(groupingBy(Key::ofFinalForm))
        .values()
        .stream()
        .filter(rivals -> rivals.size() > 1)
        .flatMap(List::stream)
        .forEach(method -> fates.put(method, CLASH_WITH_OVERLOAD));
    return fates;
  }

  private static Fate alone(Method method) {
    if (Reflect.operandTypes(method).isEmpty()) {
      return NO_OPERAND;
    }
    boolean polymorphic = Stream.of(method.getAnnotations())
        .anyMatch(each -> each.annotationType().getSimpleName().equals("PolymorphicSignature"));
    Set<Type> seen = new HashSet<>();
    boolean nameable = canName(seen, method.getGenericParameterTypes())
        && canName(seen, method.getGenericReturnType())
        && canName(seen, method.getGenericExceptionTypes())
        && canName(seen, method.getTypeParameters())
        && (Reflect.isStatic(method)
            || canName(seen, method.getDeclaringClass().getTypeParameters()));
    if (polymorphic || !nameable || Library.isPreview(method)) {
      return UNCALLABLE;
    }
    return OF_OBJECT.contains(Key.ofFinalForm(method)) ? CLASH_WITH_OBJECT : FINAL_FORM;
  }

  private static boolean canName(Set<Type> seen, Type... types) {
    return Stream.of(types).allMatch(type -> !seen.add(type) || canNameParts(seen, type));
  }

  private static boolean canNameParts(Set<Type> seen, Type type) {
    if (type instanceof Class<?> plain) {
      return plain.isArray()
          ? canName(seen, plain.getComponentType())
          : Library.isVisible(plain) && !Library.isPreview(plain);
    } else if (type instanceof ParameterizedType generic) {
      return canName(seen, generic.getRawType()) && canName(seen, generic.getActualTypeArguments());
    } else if (type instanceof GenericArrayType array) {
      return canName(seen, array.getGenericComponentType());
    } else if (type instanceof WildcardType wildcard) {
      return canName(seen, wildcard.getUpperBounds()) && canName(seen, wildcard.getLowerBounds());
    }
    return canName(seen, ((TypeVariable<?>) type).getBounds());
  }
}
