package com.example;

import dev.curryleaf.Memoized;

/** Prints what the generated code does. */
final class Main {
  private Main() {}

  public static void main(String[] args) {
    var ofHeight = BoxesFn.volume(2, 3);
    System.out.println("> " + ofHeight.apply(4) + " " + ofHeight.apply(4));
    System.out.println("> hits: " + BoxesFn.volumeCache().stats().hits());
    System.out.println("> " + Memoized.class.getModule());
  }
}
