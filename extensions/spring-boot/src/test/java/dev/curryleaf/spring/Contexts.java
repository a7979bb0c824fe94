package dev.curryleaf.spring;

import java.util.function.Consumer;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Starts small contexts that have the starter. */
final class Contexts {
  private Contexts() {}

  static AnnotationConfigApplicationContext start(Class<?>... beans) {
    return start(context -> {}, beans);
  }

  static AnnotationConfigApplicationContext start(
      Consumer<AnnotationConfigApplicationContext> setUp, Class<?>... beans) {
    var context = new AnnotationConfigApplicationContext();
    setUp.accept(context);
    for (Class<?> bean : beans) {
      context.register(bean);
    }
    context.register(CurryleafAutoConfiguration.class);
    context.refresh();
    return context;
  }
}
