package dev.curryleaf.toolkit.parse;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads items from text that arrives in pieces, and hands each on as soon as no later text could
 * change it.
 *
 * <p>The items and any error are the same wherever the chunks are cut, even within a surrogate pair
 * or a CR LF. Work goes on from where it stopped, and text that has been read is dropped. A regular
 * expression cannot be resumed: once an unfinished match is 1,024 characters long, it is tried
 * again only when an eighth more has arrived, or at the end.
 *
 * <p>It is not thread-safe. Once it has finished or thrown, it takes no more text.
 *
 * @param <T> the type of the items
 */
public final class ChunkParser<T> {
  private final Parser<Optional<T>> next;
  private final Consumer<? super T> sink;
  private final StringBuilder buffer = new StringBuilder();
  private final Source source = Source.growing(buffer);
  private final Machine machine = new Machine(source);

  /** Where the text begins that is not yet part of an item. */
  private int start;

  private boolean withinItem;
  private boolean open = true;

  private ChunkParser(Parser<Optional<T>> next, Consumer<? super T> sink) {
    this.next = new Parser<>(Reporting.advancing(next.step));
    this.sink = requireNonNull(sink, "sink");
  }

  /** Returns a parser of items that follow each other directly. */
  public static <T> ChunkParser<T> of(Parser<T> item, Consumer<? super T> sink) {
    return new ChunkParser<>(item.map(Optional::of), sink);
  }

  /**
   * Returns a parser of items with filler, such as white space, before, between or after them.
   * Filler is tried first.
   */
  public static <T> ChunkParser<T> skipping(
      Parser<?> filler, Parser<T> item, Consumer<? super T> sink) {
    Parser<Optional<T>> skipped = new Parser<>(Reporting.filler(filler.step)).as(Optional.empty());
    return new ChunkParser<>(skipped.or(item.map(Optional::of)), sink);
  }

  /**
   * Takes more text, and hands on the items that it completes.
   *
   * @throws SyntaxException if the text cannot be read; the items before it have been handed on
   */
  public void feed(CharSequence chunk) {
    checkOpen();
    buffer.append(requireNonNull(chunk, "chunk"));
    open = false;
    readItems();
    open = true;
  }

  /**
   * Ends the input, and hands on the last items.
   *
   * @throws SyntaxException if text is left over that is not a whole item
   */
  public void finish() {
    checkOpen();
    open = false;
    source.complete();
    readItems();
  }

  /** Returns the text that has been fed but not yet read as an item, also after an error. */
  public String remainder() {
    return buffer.substring(start);
  }

  private void checkOpen() {
    if (!open) {
      throw new IllegalStateException("this parser has finished or thrown, or is calling its sink;"
          + " make a new one for more text");
    }
  }

  private void readItems() {
    while (withinItem || start < source.length()) {
      if (!withinItem) {
        dropReadText();
        machine.begin(next.step, start);
        withinItem = true;
      }
      Machine.Outcome outcome = machine.run();
      if (outcome == Machine.Outcome.NEEDS_TEXT) {
        return;
      }
      if (outcome == Machine.Outcome.FAILED) {
        throw new SyntaxException(machine.error());
      }
      withinItem = false;
      start = machine.position;
      next.cast(machine.value()).ifPresent(sink);
    }
  }

  // Dropping shifts the rest of the buffer. Waiting until half is read keeps the total linear.
  private void dropReadText() {
    if (start > buffer.length() / 2) {
      source.forget(start);
      buffer.delete(0, start);
      start = 0;
    }
  }
}
