package dev.curryleaf.toolkit.tree;

import dev.curryleaf.toolkit.pretty.Printouts;
import org.jspecify.annotations.Nullable;

/** Puts users' values into messages. */
final class Messages {
  private Messages() {}

  static String show(@Nullable Object value) {
    return Printouts.preview(value, 200);
  }

  static String typeOf(@Nullable Object value) {
    return value == null ? "null" : "of type " + value.getClass().getTypeName();
  }
}
