package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.google.inject.Guice;
import com.google.inject.matcher.Matchers;
import dev.curryleaf.Memoized;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Libraries that work by reflection treat a caching subclass as they would its class. */
final class StandInTest {
  private static final String ORDER = """
      public class Order {
        public Order() {}
        @Memoized public long getTotal() { return 42; }
        @Memoized public boolean isLarge() { return true; }
        @Memoized public String get(String property) { return property; }
      }
      """;

  @TempDir
  Path folder;

  @Test
  void guiceStillInterceptsAndInjects() throws Exception {
    Outcome outcome = new Build(Toolchain.JAVAC, folder)
        .classPath(Build.locationOf(Inject.class))
        .options("-Xlint:-processing")
        .source(Misuse.HEADER + """
            import jakarta.inject.*;
            import java.lang.annotation.*;
            public class Prices implements java.util.function.Function<String, String> {
              @Retention(RetentionPolicy.RUNTIME) public @interface Guarded {}
              private final String currency;
              private int runs;
              @Inject public Prices(@Named("currency") String currency) { this.currency = currency; }
              @Guarded @Memoized @Override public String apply(String sku) { return ++runs + currency; }
            }
            """)
        .compile()
        .clean();
    try (URLClassLoader loader = outcome.loader()) {
      Class<? extends Annotation> guard =
          loader.loadClass("app.Prices$Guarded").asSubclass(Annotation.class);
      List<Object> guarded = new ArrayList<>();
      @SuppressWarnings("unchecked") // The source above says so.
      Function<String, String> prices = (Function<String, String>) Guice.createInjector(binder -> {
            binder
                .bindConstant()
                .annotatedWith(com.google.inject.name.Names.named("currency"))
                .to("EUR");
            binder.bindInterceptor(
                Matchers.any(),
                (Method method) -> method.isAnnotationPresent(guard) && !method.isBridge(),
                call -> {
                  guarded.add(call.getArguments()[0]);
                  return call.proceed();
                });
          })
          .getInstance(loader.loadClass("app.MemoizedPrices"));

      assertThat(List.of(prices.apply("tea"), prices.apply("tea"))).containsExactly("1EUR", "1EUR");
      assertThat(guarded).containsExactly("tea", "tea");
    }
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void jacksonWritesNoHandle(Toolchain toolchain) throws Exception {
    Outcome outcome =
        new Build(toolchain, folder).source(Misuse.HEADER + ORDER).compile().clean();
    try (URLClassLoader loader = outcome.loader()) {
      assertSerializedAsAnOrder(loader);
    }
  }

  @Test
  void inAModuleWithoutJavaDesktopJacksonsOwnAnnotationServes() throws Exception {
    Outcome outcome = inModule("requires static com.fasterxml.jackson.annotation;")
        .source(Misuse.HEADER + ORDER)
        .compile()
        .clean();

    assertThat(outcome.source("app.MemoizedOrder")).doesNotContain("java.beans");
    try (URLClassLoader loader = outcome.loader()) {
      assertSerializedAsAnOrder(loader);
    }
  }

  @Test
  void aStaticRequirementOfJavaDesktopIsEnough() throws Exception {
    Outcome outcome = inModule("requires static java.desktop;")
        .source(Misuse.HEADER + ORDER)
        .compile()
        .clean();

    try (URLClassLoader loader = outcome.loader()) {
      assertSerializedAsAnOrder(loader);
    }
  }

  @Test
  void aModuleThatCanNameNeitherIsTold() throws IOException {
    Misuse.of(ORDER)
        .note(
            "class Order",
            "handle-looks-like-property",
            "serializers may take the handle getTotalCache() for a property, as this module cannot name java.beans.Transient; add 'requires static java.desktop', or require Jackson")
        .check(
            inModule("").options("--add-modules", "java.desktop,com.fasterxml.jackson.annotation"))
        .clean();
  }

  private Build inModule(String requires) throws IOException {
    return new Build(Toolchain.JAVAC, folder)
        .withoutRuntime()
        .options(
            "--module-path",
            Build.locationOf(Memoized.class)
                + File.pathSeparator
                + Build.locationOf(JsonIgnore.class))
        .file(
            "module-info.java",
            "module shop { requires transitive dev.curryleaf; " + requires + " exports app; }");
  }

  private static void assertSerializedAsAnOrder(ClassLoader loader) throws Exception {
    Object order = loader.loadClass("app.MemoizedOrder").getConstructor().newInstance();
    for (String json : List.of(
        new com.fasterxml.jackson.databind.ObjectMapper().writeValueAsString(order),
        new tools.jackson.databind.ObjectMapper().writeValueAsString(order))) {
      assertThat(json).isAnyOf("{\"total\":42,\"large\":true}", "{\"large\":true,\"total\":42}");
    }
  }
}
