package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.write.common.Annotations;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** The classes that cached code names. */
final class Support {
  static final ClassName SPEC = support("MemoSpec");
  static final ClassName CACHE = support("MemoCache");
  static final ClassName KEYS = support("MemoKeys");
  static final ClassName HANDLE = support("MemoHandle");
  static final ClassName ENTRY = support("MemoEntry");
  static final ClassName BOUNDED_ENTRY = support("BoundedEntry");
  static final ClassName EXPIRING_ENTRY = support("ExpiringEntry");
  static final ClassName TIME_UNIT = ClassName.get(TimeUnit.class);
  static final ClassName METHOD_HANDLES = ClassName.get(MethodHandles.class);
  static final ClassName OBJECTS = ClassName.get(Objects.class);

  static final List<ClassName> ALL = List.of(
      SPEC,
      CACHE,
      KEYS,
      HANDLE,
      ENTRY,
      BOUNDED_ENTRY,
      EXPIRING_ENTRY,
      Annotations.JSPECIFY_NULLABLE,
      TIME_UNIT,
      METHOD_HANDLES,
      OBJECTS,
      ClassName.get(Throwable.class),
      ClassName.get(Class.class));

  private Support() {}

  private static ClassName support(String simpleName) {
    return ClassName.get("dev.curryleaf.support", simpleName);
  }
}
