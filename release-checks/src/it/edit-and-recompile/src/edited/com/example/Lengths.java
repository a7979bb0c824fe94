package com.example;

/** Its annotated method is gone, so the old companion would no longer compile. */
final class Lengths {
  private Lengths() {}
}
