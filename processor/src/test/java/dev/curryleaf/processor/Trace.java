package dev.curryleaf.processor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Records the calls that reach the bodies of random methods. */
public final class Trace {
  private static final List<String> CALLS = new ArrayList<>();

  private Trace() {}

  /** Notes a call, and gives it a number to make its result from. */
  public static int saw(Object[] arguments) {
    String call = Arrays.deepToString(arguments);
    CALLS.add(call);
    return call.hashCode();
  }

  /** The calls since the last time. */
  static List<String> drain() {
    List<String> calls = List.copyOf(CALLS);
    CALLS.clear();
    return calls;
  }
}
