package com.example;

import dev.curryleaf.Memoized;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;

@RequestScoped
@Named("basket")
@Logged
@SuppressWarnings("curryleaf:unmanaged-bean")
class Basket {
  private int runs;

  @Memoized
  int total(String item) {
    return ++runs;
  }
}
