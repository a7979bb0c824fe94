package dev.curryleaf.toolkit.parse;

import static java.util.Objects.requireNonNull;

/** Ends a run at once, with no backtracking. It becomes a {@link ParseError}. */
final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  LimitReached(String problem) {
    super(problem, null, false, false);
  }

  String problem() {
    return requireNonNull(getMessage());
  }
}
