package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.write.common.Annotations;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/** The classes that cached code names. */
final class Support {
  static final ClassName SPEC = support("MemoSpec");
  static final ClassName CACHE = support("MemoCache");
  static final ClassName KEYS = support("MemoKeys");
  static final ClassName HANDLE = support("MemoHandle");
  static final ClassName ENTRY = support("MemoEntry");
  static final ClassName BOUNDED_ENTRY = support("BoundedEntry");
  static final ClassName EXPIRING_ENTRY = support("ExpiringEntry");
  static final ClassName REFRESHING_ENTRY = support("RefreshingEntry");
  static final ClassName INVALIDATIONS = support("Invalidations");
  static final ClassName LAZY_PROPERTY = support("LazyProperty");
  static final ClassName OPTIONAL = ClassName.get(Optional.class);
  static final ClassName PREDICATE = ClassName.get(Predicate.class);
  static final ClassName INT_PREDICATE = ClassName.get(IntPredicate.class);
  static final ClassName LONG_PREDICATE = ClassName.get(LongPredicate.class);
  static final ClassName DOUBLE_PREDICATE = ClassName.get(DoublePredicate.class);
  static final ClassName UNSUPPORTED = ClassName.get(UnsupportedOperationException.class);
  static final ClassName NON_NULL = Annotations.JSPECIFY_NULLABLE.peerClass("NonNull");
  static final ClassName TIME_UNIT = ClassName.get(TimeUnit.class);
  static final ClassName METHOD_HANDLES = ClassName.get(MethodHandles.class);
  static final ClassName VAR_HANDLE = ClassName.get(VarHandle.class);
  static final ClassName LOOK_UP_FAILURE = ClassName.get(ReflectiveOperationException.class);
  static final ClassName INITIALIZER_ERROR = ClassName.get(ExceptionInInitializerError.class);
  static final ClassName OBJECTS = ClassName.get(Objects.class);

  static final List<ClassName> ALL = List.of(
      SPEC,
      CACHE,
      KEYS,
      HANDLE,
      ENTRY,
      BOUNDED_ENTRY,
      EXPIRING_ENTRY,
      REFRESHING_ENTRY,
      INVALIDATIONS,
      LAZY_PROPERTY,
      OPTIONAL,
      PREDICATE,
      INT_PREDICATE,
      LONG_PREDICATE,
      DOUBLE_PREDICATE,
      UNSUPPORTED,
      NON_NULL,
      ClassName.get(FunctionalInterface.class),
      Annotations.JSPECIFY_NULLABLE,
      TIME_UNIT,
      METHOD_HANDLES,
      VAR_HANDLE,
      LOOK_UP_FAILURE,
      INITIALIZER_ERROR,
      OBJECTS,
      ClassName.get(Throwable.class),
      ClassName.get(Class.class));

  private Support() {}

  private static ClassName support(String simpleName) {
    return ClassName.get("dev.curryleaf.support", simpleName);
  }
}
