package com.example;

import dev.curryleaf.Memoized;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Its scope is not inherited, so Weld does not discover the subclass as it does Basket's. */
@Stock.Shared
@SuppressWarnings("curryleaf:unmanaged-bean")
class Stock {
  @Stereotype
  @ApplicationScoped
  @Retention(RetentionPolicy.RUNTIME)
  @interface Shared {}

  private int runs;

  @Memoized
  int count(String item) {
    return ++runs;
  }
}
