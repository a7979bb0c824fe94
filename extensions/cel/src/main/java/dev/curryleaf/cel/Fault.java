package dev.curryleaf.cel;

import org.jspecify.annotations.Nullable;

/**
 * A failure on our side of an evaluation. {@link CompiledRule} finds it among CEL's wrappers and
 * reports it.
 */
class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * What the application threw. It is not the cause, because CEL drops an exception in favour of
   * its cause.
   */
  final @Nullable Throwable thrown;

  Fault(String reason) {
    this(reason, null);
  }

  Fault(String reason, @Nullable Throwable thrown) {
    super(reason, null, false, false);
    this.thrown = thrown;
  }

  /** Data goes on past {@link Codec#MAX_DEPTH}. */
  static final class TooDeep extends Fault {
    private static final long serialVersionUID = 1L;

    TooDeep() {
      super("lists and maps are nested more than " + Codec.MAX_DEPTH
          + " deep, or one contains itself");
    }
  }
}
