package dev.curryleaf.cel;

import org.jspecify.annotations.Nullable;

/**
 * A rule had no answer for one subject, as after a division by zero, a missing key or too many
 * iterations. If an added function, a conversion or a record's accessor threw, that is the cause.
 */
public final class RuleFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RuleFailedException(String source, String reason, @Nullable Throwable cause) {
    super("Rule `" + source + "` failed: " + reason, cause);
  }
}
