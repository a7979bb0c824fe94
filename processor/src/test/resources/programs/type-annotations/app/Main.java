package app;

import static com.google.common.truth.Truth.assertThat;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

final class Main {
  static void run() {
    for (String name : List.of("all", "both")) {
      Method original = longest(Tagged.class, name);
      Method override = longest(MemoizedTagged.class, name);
      Method form = longest(TaggedFn.class, name);
      assertThat(parameters(override)).isEqualTo(parameters(original));
      assertThat(parameters(form)).isEqualTo(parameters(original));
      assertThat(parameters(longest(longest(MemoizedTagged.class, name + "Cache").getReturnType(), "invalidate")))
          .isEqualTo(parameters(original));
      String result = original.getAnnotatedReturnType().toString();
      assertThat(override.getAnnotatedReturnType().toString()).isEqualTo(result);
      assertThat(form.getAnnotatedReturnType().toString()).endsWith(result + ">");
    }
    assertThat(Arrays.toString(longest(MemoizedTagged.class, "all").getTypeParameters()[0].getAnnotatedBounds()))
        .isEqualTo("[@app.Tag(1) java.lang.Object, @app.Tag(2) java.lang.Comparable<T>]");
  }

  private static Method longest(Class<?> type, String name) {
    return Stream.of(type.getDeclaredMethods())
        .filter(method -> method.getName().equals(name))
        .max(java.util.Comparator.comparing(Method::getParameterCount))
        .orElseThrow();
  }

  private static List<String> parameters(Method method) {
    return Stream.of(method.getAnnotatedParameterTypes()).map(AnnotatedType::toString).toList();
  }
}
