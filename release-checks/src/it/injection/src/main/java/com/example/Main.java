package com.example;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.name.Names;
import jakarta.enterprise.context.control.RequestContextController;
import jakarta.enterprise.inject.literal.NamedLiteral;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import java.util.List;

/** Prints what each container's objects do. */
final class Main {
  private Main() {}

  public static void main(String[] args) {
    weld();
    guice();
  }

  private static void weld() {
    try (SeContainer container = SeContainerInitializer.newInstance().initialize()) {
      Basket basket = container.select(Basket.class).get();
      Basket named = container.select(Basket.class, NamedLiteral.of("basket")).get();
      var request = container.select(RequestContextController.class).get();
      for (List<String> items : List.of(List.of("tea", "rice"), List.of("rice", "tea"))) {
        request.activate();
        items.forEach(basket::total);
        System.out.println("> Weld: tea " + basket.total("tea") + ", rice " + named.total("rice"));
        System.out.println(
            "> Weld: stock " + container.select(Stock.class).get().count(items.get(0)));
        request.deactivate();
      }
      System.out.println("> Weld: stock " + container.select(Stock.class).get().count("tea"));
      System.out.println("> Weld: " + Logged.Counter.calls + " calls intercepted");
    }
  }

  private static void guice() {
    Injector guice = Guice.createInjector(binder -> {
      binder.bindConstant().annotatedWith(Names.named("shop")).to("EUR");
      CachedBindings.bindCached(binder, Prices.class, MemoizedPrices.class);
      CachedBindings.bindCached(binder, Quota.class, MemoizedQuota.class);
    });
    System.out.println("> Guice: " + guice.getInstance(Checkout.class).quoteTwice("tea"));
    guice.getInstance(MemoizedPrices.class).quoteCache().invalidate("tea");
    System.out.println("> Guice: " + guice.getInstance(Checkout.class).quoteTwice("tea"));

    Quota quota = guice.getInstance(Quota.class);
    System.out.println("> Guice: "
        + List.of(quota.left("tea"), quota.left("rice"), quota.left("tea"))
        + ", and "
        + guice.getInstance(Quota.class).left("rice"));
  }
}
