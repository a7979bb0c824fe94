package app;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;

final class Main {
  static void run() throws Exception {
    for (String name : "price labels old getTotal".split(" ")) {
      assertSameAnnotations(method(MemoizedPrices.class, name), method(Prices.class, name));
    }
    for (String name : "title rename".split(" ")) {
      assertSameAnnotations(method(MemoizedCatalog.class, name), method(Catalog.class, name));
    }
    assertSameAnnotations(
        MemoizedPrices.class.getDeclaredConstructor(Catalog.class), Prices.class.getDeclaredConstructor(Catalog.class));

    assertThat(method(MemoizedPrices.class, "getTotalCache").isAnnotationPresent(java.beans.Transient.class)).isTrue();
    assertThat(method(MemoizedPrices.class, "priceCache").getAnnotations()).isEmpty();
    assertThat(method(MemoizedPrices.PriceCache.class, "invalidate").getParameterAnnotations()[0]).isEmpty();
  }

  private static void assertSameAnnotations(Executable generated, Executable original) {
    assertWithMessage("%s", generated)
        .that(generated.getAnnotations()).asList().containsExactlyElementsIn(original.getAnnotations());
    for (int i = 0; i < original.getParameterCount(); i++) {
      assertWithMessage("%s", generated)
          .that(generated.getParameterAnnotations()[i]).asList()
          .containsExactlyElementsIn(original.getParameterAnnotations()[i]);
    }
  }

  private static Method method(Class<?> type, String name) {
    return Arrays.stream(type.getDeclaredMethods()).filter(each -> each.getName().equals(name)).findFirst().orElseThrow();
  }
}
