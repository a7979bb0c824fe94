package dev.curryleaf.toolkit.control;

/** A listener's place on a list. Closing it ends the calls. */
public interface Subscription extends AutoCloseable {
  /** Takes the listener off the list; a value already on its way still arrives. Safe to repeat. */
  @Override
  void close();
}
