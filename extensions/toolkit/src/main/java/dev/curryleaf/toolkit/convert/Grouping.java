package dev.curryleaf.toolkit.convert;

/** Whether {@link LocalNumberFormats} separates the thousands. */
public enum Grouping {
  /** Uses the locale's separator, as in 12,345. */
  GROUPED,
  /** Uses none, as in 12345. */
  UNGROUPED
}
