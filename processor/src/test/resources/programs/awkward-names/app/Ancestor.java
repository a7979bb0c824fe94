package app;

class Ancestor {
  static class Item {}
  interface List {}
  @interface SuppressWarnings {}
}
