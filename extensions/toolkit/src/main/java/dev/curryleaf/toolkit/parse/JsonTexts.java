package dev.curryleaf.toolkit.parse;

import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;

/** Checks JSON text. */
public final class JsonTexts {
  private JsonTexts() {}

  /**
   * Tells whether the whole text is one JSON value as RFC 8259 defines it. A bare scalar counts,
   * and keys may repeat. There is no limit on depth or length.
   */
  @Predicates
  public static boolean isValidJson(@Subject CharSequence text) {
    return new JsonScanner(text).scan();
  }
}
