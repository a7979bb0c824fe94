package dev.curryleaf.support;

final class Release {
  static final String VERSION = "0.0.1";

  private Release() {}
}
