package dev.curryleaf.examples;

import dev.curryleaf.Memoized;

/** A service that is slow to ask, and whose answers keep for a while. */
public interface Forecasts {
  /** Tomorrow's weather in a city. */
  @Memoized(maxSize = 1000, expireAfterWrite = "10m", stats = true)
  String tomorrow(String city);
}
