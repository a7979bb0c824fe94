package dev.curryleaf.toolkit.text;

/**
 * Counts the words of a text that arrives in chunks, wherever they are cut. A word is a run of
 * anything but {@linkplain Spaces#isSpace spaces}. A counter is for one thread at a time.
 */
public final class WordCounter {
  private long count;
  private boolean inWord;

  /** Creates a counter that has seen nothing. */
  public WordCounter() {}

  /** Reads the next chunk. */
  public void feed(CharSequence chunk) {
    // Every space is one char, so a chunk may even end inside a surrogate pair.
    for (int i = 0; i < chunk.length(); i++) {
      boolean wasInWord = inWord;
      inWord = !Spaces.isSpace(chunk.charAt(i));
      if (inWord && !wasInWord) {
        count++;
      }
    }
  }

  /** Returns the number of words begun so far. */
  public long count() {
    return count;
  }
}
