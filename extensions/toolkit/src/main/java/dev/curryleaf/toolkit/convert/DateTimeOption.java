package dev.curryleaf.toolkit.convert;

/**
 * Changes the layout of {@link DateTimes#formatDateTime}. Of two that conflict, the one that writes
 * less wins.
 */
public enum DateTimeOption {
  /** Writes the date alone, with no offset. */
  DATE_ONLY,
  /** Leaves out the date. */
  TIME_ONLY,
  /** Stops at the minutes. */
  NO_SECONDS,
  /** Adds three digits after the seconds. */
  WITH_MILLIS,
  /** Leaves out the offset or the {@code Z}. */
  NO_ZONE,
  /** Puts {@code T} between date and time, in place of the space. */
  USE_T,
  /** Writes the time in UTC, whatever the zone, with {@code Z} in place of the offset. */
  USE_Z
}
