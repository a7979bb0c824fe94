package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.TypeNames;
import java.io.Serializable;
import java.util.List;
import java.util.RandomAccess;

/** Copies the arguments that a caller could change after the call. */
final class Copies {
  /** Supertypes of arrays and of the classes below, other than those and their subtypes. */
  private static final List<Class<?>> GENERAL = List.of(
      Object.class,
      Serializable.class,
      Cloneable.class,
      Comparable.class,
      Iterable.class,
      RandomAccess.class);

  /** What the runtime copies, and the containers that it looks into. */
  private static final List<String> MUTABLE = List.of(
      "java.util.Collection",
      "java.util.Map",
      "java.util.BitSet",
      "java.util.Date",
      "java.util.Map.Entry",
      "java.util.Optional");

  private Copies() {}

  /** Whether a variable of this erased type can hold something that the runtime copies. */
  static boolean mayBeNeededFor(Type erased) {
    return erased instanceof Type.Array
        || GENERAL.stream().anyMatch(erased::is)
        || (erased instanceof Type.Declared declared
            && declared.name().packageName().startsWith("java.")
            && MUTABLE.stream().anyMatch(mutable -> Hierarchy.isA(erased, mutable)));
  }

  /** {@code MemoKeys.copy(value)}, which is an {@code Object}. */
  static CodeBlock of(Object value) {
    return CodeBlock.of("$T.copy($L)", Support.KEYS, value);
  }

  /** Gives an {@code Object} back the type that it is known to have. */
  static CodeBlock cast(CodeBlock object, Type type, Lints lints) {
    lints.add("unchecked", !type.isReifiable());
    return type.is(Object.class) ? object : CodeBlock.of("($T) $L", TypeNames.of(type), object);
  }
}
