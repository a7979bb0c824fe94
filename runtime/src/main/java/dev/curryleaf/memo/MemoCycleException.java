package dev.curryleaf.memo;

/**
 * Thrown instead of waiting for ever when computing a key needs that key's own result, in one
 * thread or across several. Like any failure it is not cached.
 */
public final class MemoCycleException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /**
   * Creates the exception.
   *
   * @param message names the memoized method
   */
  public MemoCycleException(String message) {
    super(message);
  }
}
