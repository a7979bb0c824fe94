package dev.curryleaf.processor.plugin;

import dev.curryleaf.processor.report.Problem;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** How loud the checks are. */
enum Level {
  OFF,
  NOTE,
  WARN,
  ERROR;

  /** The level that the plug-in's option asks for, or null if there is no such level. */
  static @Nullable Level named(String option) {
    return switch (option) {
      case "off" -> OFF;
      case "", "note" -> NOTE;
      case "warn" -> WARN;
      case "error" -> ERROR;
      default -> null;
    };
  }

  /**
   * The kind of a problem's message. A build that runs no processor has not asked for Curryleaf at
   * all, so by default nothing may fail it under {@code -Werror}.
   */
  Diagnostic.Kind kindOf(Problem problem, boolean processorsRan) {
    return switch (this) {
      case ERROR -> Diagnostic.Kind.ERROR;
      case WARN -> Diagnostic.Kind.WARNING;
      case NOTE, OFF -> processorsRan ? problem.kind() : Diagnostic.Kind.NOTE;
    };
  }
}
