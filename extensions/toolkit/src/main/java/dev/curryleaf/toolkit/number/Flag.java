package dev.curryleaf.toolkit.number;

/** A named pattern of bits, usually an enum constant, for use with {@link Bitmasks}. */
public interface Flag {
  /** Returns the bits that this flag sets, which may be several. */
  long bits();
}
