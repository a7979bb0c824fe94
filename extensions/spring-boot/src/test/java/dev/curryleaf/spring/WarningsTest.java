package dev.curryleaf.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.spring.Contexts.start;

import dev.curryleaf.Memoized;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.target.HotSwappableTargetSource;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.DependsOn;
import org.springframework.core.OverridingClassLoader;
import org.springframework.stereotype.Component;

/** A bean that cannot be cached is named, with the fix. */
@ExtendWith(OutputCaptureExtension.class)
@SuppressWarnings("curryleaf:bypassed-cache")
final class WarningsTest {
  static class Prices {
    @Memoized
    int quote(String item) {
      return 1;
    }
  }

  interface Rates {
    @Memoized
    int rate(String currency);
  }

  @Component("finalRates")
  static final class FinalRates implements Rates {
    @Override
    public int rate(String currency) {
      return 1;
    }
  }

  @Component("finalPrices")
  @SuppressWarnings("curryleaf:inherited-not-cached")
  static final class FinalPrices extends Prices {}

  @Component("hidden")
  static class Hidden extends Prices {
    final String madeBy;

    @SuppressWarnings("unused")
    private Hidden() {
      madeBy = "private";
    }

    Hidden(Prices unused) {
      madeBy = "other";
    }
  }

  interface Left extends Rates {}

  interface Right extends Rates {}

  @Component("diamond")
  static class Diamond implements Left, Right {
    @Override
    public int rate(String currency) {
      return 1;
    }
  }

  static class Made {
    @Bean
    Prices byNew() {
      return new Prices();
    }

    @Bean
    Prices anonymous() {
      return new Prices() {};
    }

    @Bean
    Rates swappable() {
      return ProxyFactory.getProxy(Rates.class, new HotSwappableTargetSource(new FinalRates()));
    }

    @Bean
    static Rates early() {
      return currency -> 1;
    }

    @Bean
    @DependsOn("early")
    static BeanFactoryPostProcessor needsEarly() {
      return factory -> {};
    }

    @Bean
    Rates inner() {
      return currency -> 1;
    }

    @Bean
    Rates twice(Rates inner) {
      return MemoizedWarningsTest_Rates.wrap(inner);
    }
  }

  @Test
  void namesEachUncachedBeanOnce(CapturedOutput output) {
    try (var context = start(
        setUp -> setUp.getBeanFactory().registerSingleton("readyMade", new FinalRates()),
        Made.class,
        FinalRates.class,
        FinalPrices.class,
        Diamond.class,
        Hidden.class)) {
      assertThat(warningFor("byNew", output))
          .contains("write new MemoizedWarningsTest_Prices(...) where it is made");
      assertThat(warningFor("anonymous", output)).contains("make it a member class");
      assertThat(warningFor("finalPrices", output)).endsWith("FinalPrices is final; remove final");
      assertThat(warningFor("finalRates", output)).contains("make the class non-final");
      assertThat(warningFor("hidden", output)).contains("make that constructor package-private");
      assertThat(warningFor("swappable", output)).contains("target changes");
      assertThat(warningFor("readyMade", output)).contains("MemoizedWarningsTest_Rates.wrap");
      assertThat(warningFor("early", output)).contains("with @Lazy");
      assertThat(warningFor("twice", output)).contains("cached already");
      assertThat(warningFor("diamond", output)).contains("through two interfaces");
      assertThat(context.getBean(Hidden.class).madeBy).isEqualTo("private");
      assertThat(context.getBean("finalRates")).isInstanceOf(FinalRates.class);
    }
  }

  @Test
  void namesTheProcessorWhenNothingWasGenerated(CapturedOutput output) throws Exception {
    ClassLoader withoutGenerated = new OverridingClassLoader(getClass().getClassLoader()) {
      @Override
      public Class<?> loadClass(String name) throws ClassNotFoundException {
        if (name.contains(".MemoizedWarningsTest")) {
          throw new ClassNotFoundException(name);
        }
        return super.loadClass(name);
      }

      @Override
      protected boolean isEligibleForOverriding(String name) {
        return name.startsWith(WarningsTest.class.getName());
      }
    };
    Class<?> prices = withoutGenerated.loadClass(Prices.class.getName());
    start(setUp -> setUp.registerBean("prices", prices, definition -> definition.setLazyInit(true)))
        .close();
    assertThat(warningFor("prices", output)).contains("put curryleaf-processor on the processor");
  }

  static class Uncached extends Prices {
    @Override
    int quote(String item) {
      return 2;
    }
  }

  @Test
  void saysNothingOfBeansThatAreRight(CapturedOutput output) {
    start(Prices.class, Uncached.class).close();
    assertThat(output.getAll()).isEmpty();
  }

  private static String warningFor(String bean, CapturedOutput output) {
    List<String> lines =
        output.getAll().lines().filter(line -> line.contains("'" + bean + "'")).toList();
    assertThat(lines).hasSize(1);
    assertThat(lines.get(0)).startsWith("WARN");
    return lines.get(0);
  }
}
