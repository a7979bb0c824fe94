package com.example;

import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;

class Greeter {
  @Curried
  @Memoized
  String greet(String name) {
    return "Hello, " + name;
  }
}
