package com.example;

import com.google.inject.Binder;
import com.google.inject.ScopeAnnotation;
import jakarta.inject.Scope;
import java.lang.annotation.Annotation;

final class CachedBindings {
  private CachedBindings() {}

  static <T> void bindCached(Binder binder, Class<T> type, Class<? extends T> subclass) {
    binder.bind(type).to(subclass);
    var binding = binder.bind(subclass);
    for (Annotation annotation : type.getAnnotations()) {
      var kind = annotation.annotationType();
      if (kind.isAnnotationPresent(Scope.class)
          || kind.isAnnotationPresent(ScopeAnnotation.class)) {
        binding.in(kind);
      }
    }
  }
}
