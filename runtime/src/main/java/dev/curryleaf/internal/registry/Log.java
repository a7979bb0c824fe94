package dev.curryleaf.internal.registry;

import dev.curryleaf.memo.Memo;
import org.jspecify.annotations.Nullable;

/** Reports what has no caller to be thrown at, through the platform's logger. */
public final class Log {
  private Log() {}

  /** Logs a warning under the name of {@link Memo}. */
  public static void warn(String message, @Nullable Throwable cause) {
    System.getLogger(Memo.class.getName()).log(System.Logger.Level.WARNING, message, cause);
  }
}
