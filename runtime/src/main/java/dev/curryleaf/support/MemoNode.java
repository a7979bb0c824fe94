package dev.curryleaf.support;

import org.jspecify.annotations.Nullable;

/**
 * What a cache holds for a hash code: nothing, one entry, or several keys that collide. Narrowing
 * it by each key argument in turn leaves the only entry that can match, if any; the caller still
 * compares that entry's key. Narrowing takes no lock and allocates nothing.
 */
@SuppressWarnings("exports")
public class MemoNode {
  /** What a look-up gives when there is no entry. */
  static final MemoNode NONE = new MemoNode(0);

  final int hash;

  MemoNode(int hash) {
    this.hash = hash;
  }

  /**
   * Narrows by an argument of an integral type or {@code char}.
   *
   * @param argument the next key argument
   * @return what is left
   */
  public final MemoNode narrow(long argument) {
    return this instanceof Collisions keys ? keys.child(argument, false) : this;
  }

  /**
   * Narrows by a floating-point argument.
   *
   * @param argument the next key argument
   * @return what is left
   */
  public final MemoNode narrow(double argument) {
    return this instanceof Collisions keys
        ? keys.child(Double.doubleToLongBits(argument), true)
        : this;
  }

  /**
   * Narrows by any other argument.
   *
   * @param argument the next key argument
   * @return what is left
   */
  public final MemoNode narrow(@Nullable Object argument) {
    return this instanceof Collisions keys ? keys.child(argument) : this;
  }
}
