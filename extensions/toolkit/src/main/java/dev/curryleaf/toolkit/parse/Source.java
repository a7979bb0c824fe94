package dev.curryleaf.toolkit.parse;

import java.util.List;

/** The text being parsed, and how many more steps the parser may take on it. */
final class Source {
  private static final long FREE_STEPS = 10_000_000;

  private final CharSequence text;
  private final int firstIndex;
  private boolean complete;

  /** Where the text begins in the whole input; earlier text has been dropped. */
  private Location origin = Location.START;

  /** The furthest index that was read. */
  private int reach;

  private long stepsLeft = FREE_STEPS;

  private Source(CharSequence text, int start) {
    this.text = text;
    this.firstIndex = start;
    this.reach = start;
  }

  /** Returns a source for text that is all there, to be read from an offset. */
  static Source whole(CharSequence text, int start) {
    Source source = new Source(text, start);
    source.complete();
    return source;
  }

  /** Returns a source for text that its owner adds to. */
  static Source growing(StringBuilder buffer) {
    return new Source(buffer, 0);
  }

  void complete() {
    complete = true;
  }

  boolean isComplete() {
    return complete;
  }

  /** Returns how much can be read. Half of a surrogate pair is held back for its other half. */
  int length() {
    int length = text.length();
    boolean split = !complete && length > 0 && Character.isHighSurrogate(text.charAt(length - 1));
    return split ? length - 1 : length;
  }

  /** Tells whether there is no character at this index, but one may come. */
  boolean mayYetHave(int index) {
    return !complete && index >= length();
  }

  /** Returns the code point at an index, or -1 at the end. */
  int codePointAt(int index) {
    return index < length() ? Character.codePointAt(text, touch(index)) : -1;
  }

  char charAt(int index) {
    return text.charAt(touch(index));
  }

  String substring(int start, int end) {
    return text.subSequence(start, end).toString();
  }

  /** Counts work, and ends the run if there has been too much for the text reached. */
  void spend(long steps) {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw new LimitReached("parsing took more than " + Parser.MAX_STEPS_PER_CHARACTER
          + " steps a character; make alternatives share their common start, and keep recursive"
          + " rules in fields or build them with Parsers.recursive");
    }
  }

  /** Notes that the owner is about to drop the start of the text. */
  void forget(int count) {
    origin = origin.after(text, 0, count);
    reach -= count;
  }

  ParseError errorAt(int index, List<String> expected, String problem) {
    Location location = locate(index);
    return new ParseError(location.offset(), location.line(), location.column(), expected, problem);
  }

  private Location locate(int index) {
    // A run from the start has read up to the error anyway, so counting lines adds little.
    if (firstIndex == 0) {
      return origin.after(text, 0, index);
    }
    Location mark = LineIndex.before(text, index);
    return mark.after(text, (int) mark.offset(), index);
  }

  /** Returns the index. Reading further than before earns the run more steps. */
  private int touch(int index) {
    if (index > reach) {
      stepsLeft += (long) (index - reach) * Parser.MAX_STEPS_PER_CHARACTER;
      reach = index;
    }
    return index;
  }
}
