package dev.curryleaf.toolkit.parse;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers lines and columns within a long text, for as long as that text is in use.
 *
 * <p>Every error has a line and a column. A caller that tries {@link Parser#parsePrefix} at each
 * offset gets an error at most of them, and counting from the start each time would be quadratic.
 */
final class LineIndex {
  /** Up to this offset, counting from the start costs about as much as the look-up. */
  private static final int SHORT_PREFIX = 256;

  private static final int SPACING = 64;
  private static final Map<TextKey, LineIndex> INDEXES = new ConcurrentHashMap<>();
  private static final ReferenceQueue<CharSequence> COLLECTED = new ReferenceQueue<>();

  private final int textLength;

  /** The location of every offset that is a multiple of SPACING, as far as has been asked. */
  private final List<Location> marks = new ArrayList<>(List.of(Location.START));

  private LineIndex(int textLength) {
    this.textLength = textLength;
  }

  /** Returns a location that is at or before the offset, and close to it if the text allows. */
  static Location before(CharSequence text, int offset) {
    if (offset < SHORT_PREFIX || isEditable(text)) {
      return Location.START;
    }
    for (Reference<?> key = COLLECTED.poll(); key != null; key = COLLECTED.poll()) {
      INDEXES.remove(key);
    }
    int length = text.length();
    return INDEXES
        .compute(
            new TextKey(text),
            (key, known) ->
                known != null && known.textLength == length ? known : new LineIndex(length))
        .markBefore(text, offset);
  }

  /** A buffer may be edited between two calls, which nothing short of reading it would reveal. */
  private static boolean isEditable(CharSequence text) {
    return text instanceof CharBuffer buffer ? !buffer.isReadOnly() : text instanceof Appendable;
  }

  private synchronized Location markBefore(CharSequence text, int offset) {
    while (marks.size() <= offset / SPACING) {
      int last = marks.size() - 1;
      marks.add(marks.get(last).after(text, last * SPACING, (last + 1) * SPACING));
    }
    return marks.get(offset / SPACING);
  }

  /** Matches a text by identity, since comparing its content would mean reading all of it. */
  private static final class TextKey extends WeakReference<CharSequence> {
    private final int hash;

    TextKey(CharSequence text) {
      super(text, COLLECTED);
      hash = System.identityHashCode(text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      CharSequence text = get();
      return this == other
          || (text != null && other instanceof TextKey that && that.refersTo(text));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
