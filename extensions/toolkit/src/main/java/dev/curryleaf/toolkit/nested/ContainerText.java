package dev.curryleaf.toolkit.nested;

import dev.curryleaf.toolkit.collection.Zipper;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the {@code toString} of nested {@link SmallContainer}s without recursion. */
final class ContainerText {
  /** Where pairs directly within pairs are cut off, as sharing can make their text enormous. */
  private static final int MAX_PAIR_TEXT = 1_000;

  private final StringBuilder text = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Set<Object> openValues = Collections.newSetFromMap(new IdentityHashMap<>());

  /** A container whose opening has been written, but not yet its closing. */
  private static final class Open {
    final Object value;
    final SmallContainer sort;
    final List<?> parts;

    /** Where its text starts; for a pair directly within pairs, where the outermost one's does. */
    final int start;

    int written;

    Open(Object value, SmallContainer sort, int start) {
      this.value = value;
      this.sort = sort;
      this.parts = value instanceof Zipper<?> zipper ? zipper.toList() : sort.parts(value);
      this.start = start;
    }

    boolean hasFocusAt(int index) {
      return value instanceof Zipper<?> zipper && zipper.index() == index;
    }
  }

  private ContainerText() {}

  static String of(Object container) {
    ContainerText writer = new ContainerText();
    writer.begin(container);
    while (!writer.open.isEmpty()) {
      writer.advance(writer.open.element());
    }
    return writer.text.toString();
  }

  private void advance(Open container) {
    int index = container.written++;
    text.append(container.hasFocusAt(index - 1) ? "<" : "");
    if (index == container.parts.size()) {
      text.append(container.sort.closing);
      close();
    } else {
      text.append(index > 0 ? container.sort.separator : "");
      text.append(container.hasFocusAt(index) ? ">" : "");
      begin(container.parts.get(index));
    }
  }

  private void begin(@Nullable Object value) {
    SmallContainer sort = SmallContainer.of(value);
    if (sort == null || value == null) {
      text.append(value);
      return;
    }
    boolean isInnerPair = sort == SmallContainer.PAIR && isWithinPair();
    int start = isInnerPair ? open.element().start : text.length();
    if (text.length() - start >= MAX_PAIR_TEXT) {
      text.append("...");
      while (isWithinPair()) {
        close();
      }
    } else if (openValues.add(value)) {
      open.push(new Open(value, sort, start));
      text.append(sort.opening);
    } else {
      text.append("<cycle>");
    }
  }

  private boolean isWithinPair() {
    return !open.isEmpty() && open.element().sort == SmallContainer.PAIR;
  }

  private void close() {
    openValues.remove(open.pop().value);
  }
}
