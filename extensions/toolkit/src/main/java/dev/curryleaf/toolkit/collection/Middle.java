package dev.curryleaf.toolkit.collection;

/** Chooses between the two central elements of a list whose size is even. */
public enum Middle {
  /** The one nearer the start. */
  EARLIER,
  /** The one nearer the end. */
  LATER
}
