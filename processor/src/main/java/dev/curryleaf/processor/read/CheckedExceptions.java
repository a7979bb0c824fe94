package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the one exception type that a last step declares. */
final class CheckedExceptions {
  private CheckedExceptions() {}

  /** The nearest visible supertype of the signature's checked exceptions, if it has any. */
  static @Nullable Type commonSupertype(Signature signature, Viewpoint viewpoint) {
    List<Type> checked = signature.thrown().stream()
        .filter(type -> isChecked(signature.erasure(type)))
        .toList();
    if (checked.isEmpty()) {
      return null;
    }
    if (checked.get(0) instanceof Type.Variable only
        && checked.stream()
            .allMatch(t -> t instanceof Type.Variable v && v.name().equals(only.name()))) {
      return only;
    }
    List<TypeElement> common = new ArrayList<>(superclasses(signature, checked.get(0)));
    checked.forEach(type -> common.retainAll(superclasses(signature, type)));
    TypeElement nearest = common.stream().filter(viewpoint::canSee).findFirst().orElseThrow();
    return Type.Declared.of(viewpoint.compilation().factsOf(nearest));
  }

  private static boolean isChecked(Type erased) {
    return !Hierarchy.isA(erased, "java.lang.RuntimeException")
        && !Hierarchy.isA(erased, "java.lang.Error");
  }

  private static List<TypeElement> superclasses(Signature signature, Type exception) {
    Type.Declared erased = (Type.Declared) signature.erasure(exception);
    if (!Hierarchy.isA(erased, "java.lang.Throwable")) {
      // Its superclass is not generated yet, or the compiler is about to reject it.
      throw new MissingTypeException(erased.name());
    }
    return Hierarchy.superclasses(Objects.requireNonNull(erased.facts().element()));
  }
}
