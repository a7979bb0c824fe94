package com.example;

import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;

/** The method has a new name and one more parameter. */
class Greeter {
  @Curried
  @Memoized
  String welcome(String name, int times) {
    return "Welcome! ".repeat(times) + name;
  }
}
