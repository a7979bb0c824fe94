package dev.curryleaf.toolkit.parse;

import dev.curryleaf.toolkit.pretty.Printouts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What would have been accepted at one offset. It is immutable and merges in constant time, so a
 * parser can set it aside and put it back.
 */
final class Expectations {
  static final Expectations NONE = new Expectations(-1, null, List.of(), 0);

  /** Bounds memory when a grammar fails at one place again and again. */
  private static final int MAX_KEPT = 10_000;

  private static final int MAX_SHOWN = 12;

  private final int offset;
  private final @Nullable String label;
  private final List<Expectations> parts;
  private final int count;

  private Expectations(int offset, @Nullable String label, List<Expectations> parts, int count) {
    this.offset = offset;
    this.label = label;
    this.parts = parts;
    this.count = count;
  }

  static Expectations of(String label, int offset) {
    return new Expectations(offset, label, List.of(), 1);
  }

  int offset() {
    return offset;
  }

  /** Returns whichever is further on, or both if they are level. */
  Expectations merge(Expectations later) {
    if (offset != later.offset) {
      return offset > later.offset ? this : later;
    }
    return later.count == 0 || count >= MAX_KEPT
        ? this
        : new Expectations(
            offset, null, List.of(this, later), Math.min(MAX_KEPT, count + later.count));
  }

  ParseError toError(Source source) {
    List<String> labels = labels();
    int found = source.codePointAt(offset);
    String problem = "expected " + inWords(labels) + " but found "
        + (found < 0 ? Terminals.END : Printouts.pretty(Character.toString(found)));
    return source.errorAt(offset, labels, problem);
  }

  private List<String> labels() {
    Set<String> labels = new LinkedHashSet<>();
    Set<Expectations> seen = new HashSet<>();
    Deque<Expectations> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Expectations next = pending.pop();
      if (next.label != null) {
        labels.add(next.label);
      } else if (seen.add(next)) {
        pending.push(next.parts.get(1));
        pending.push(next.parts.get(0));
      }
    }
    return List.copyOf(labels);
  }

  private static String inWords(List<String> labels) {
    int listed = Math.min(labels.size(), MAX_SHOWN) - 1;
    String last = labels.size() > MAX_SHOWN
        ? "one of " + (labels.size() - listed) + " more"
        : labels.get(listed);
    return listed == 0 ? last : String.join(", ", labels.subList(0, listed)) + " or " + last;
  }
}
