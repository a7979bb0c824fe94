package com.example;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Scopes;
import com.google.inject.name.Names;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Prints what each container's objects do. */
final class Main {
  private Main() {}

  public static void main(String[] args) {
    try (var spring = new AnnotationConfigApplicationContext(Shop.class)) {
      report("Spring", spring.getBean(Checkout.class), spring.getBean(MemoizedPrices.class));
    }

    Injector guice = Guice.createInjector(binder -> {
      binder.bindConstant().annotatedWith(Names.named("shop")).to("EUR");
      binder.bind(MemoizedPrices.class).in(Scopes.SINGLETON);
      binder.bind(Prices.class).to(MemoizedPrices.class);
    });
    report("Guice", guice.getInstance(Checkout.class), guice.getInstance(MemoizedPrices.class));
  }

  private static void report(String container, Checkout checkout, MemoizedPrices prices) {
    System.out.println("> " + container + ": " + checkout.quoteTwice("tea"));
    prices.quoteCache().invalidate("tea");
    System.out.println("> " + container + ": " + checkout.quoteTwice("tea"));
  }

  @Configuration
  @Import({MemoizedPrices.class, Checkout.class})
  static class Shop {
    @Bean
    String shop() {
      return "EUR";
    }

    @Bean
    String warehouse() {
      return "USD";
    }
  }
}
