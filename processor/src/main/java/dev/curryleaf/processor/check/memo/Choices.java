package dev.curryleaf.processor.check.memo;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** Lists what an attribute could have said. */
final class Choices {
  private Choices() {}

  /** The names in an order that does not depend on the compiler, or "none". */
  static String of(Stream<String> names) {
    String list = names.distinct().sorted().collect(joining(", "));
    return list.isEmpty() ? "none" : list;
  }
}
