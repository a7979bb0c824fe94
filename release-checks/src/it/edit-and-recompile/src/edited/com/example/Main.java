package com.example;

/** Prints what the generated code does. */
final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println("> " + GreeterFn.welcome("world", 2).apply(new MemoizedGreeter()));
    System.out.println("> old companion: " + Main.class.getResource("LengthsFn.class"));
  }
}
