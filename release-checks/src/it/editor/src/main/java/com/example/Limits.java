package com.example;

final class Limits {
  static final int KEPT = Years.CENTURY + 23;
}
