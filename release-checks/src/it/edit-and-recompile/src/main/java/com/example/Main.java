package com.example;

/** Prints what the generated code does. */
final class Main {
  private Main() {}

  public static void main(String[] args) {
    String greeting = GreeterFn.greet("world").apply(new MemoizedGreeter());
    System.out.println("> " + greeting + " " + LengthsFn.isNotShort(greeting));
  }
}
