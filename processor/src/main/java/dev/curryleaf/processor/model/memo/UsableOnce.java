package dev.curryleaf.processor.model.memo;

import java.util.Set;

/** The results that cannot be cached, since the first caller uses them up. */
public final class UsableOnce {
  /** Their types. Subtypes count too. */
  public static final Set<String> TYPES = Set.of(
      "java.io.InputStream",
      "java.io.Reader",
      "java.util.Enumeration",
      "java.util.Iterator",
      "java.util.Spliterator",
      "java.util.stream.BaseStream");

  private UsableOnce() {}
}
