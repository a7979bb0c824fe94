package dev.curryleaf.release;

import java.util.Collections;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Facts about an API, each on an indented line under the name of its class or module. */
final class Listing {
  private static final String INDENT = "  ";

  private final SortedMap<String, SortedSet<String>> facts = new TreeMap<>();

  static Listing parse(String text) {
    Listing listing = new Listing();
    String owner = "";
    for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
      if (line.startsWith(INDENT)) {
        listing.add(owner, line.substring(INDENT.length()));
      } else {
        owner = line;
      }
    }
    return listing;
  }

  void add(String owner, String fact) {
    facts.computeIfAbsent(owner, unused -> new TreeSet<>()).add(fact);
  }

  boolean isEmpty() {
    return facts.isEmpty();
  }

  Listing minus(Listing other) {
    Listing rest = new Listing();
    forEach((owner, fact) -> {
      if (!other.facts.getOrDefault(owner, Collections.emptySortedSet()).contains(fact)) {
        rest.add(owner, fact);
      }
    });
    return rest;
  }

  private void forEach(BiConsumer<String, String> action) {
    facts.forEach((owner, lines) -> lines.forEach(line -> action.accept(owner, line)));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    facts.forEach((owner, lines) -> {
      text.append(text.isEmpty() ? "" : "\n").append(owner).append('\n');
      lines.forEach(line -> text.append(INDENT).append(line).append('\n'));
    });
    return text.toString();
  }
}
