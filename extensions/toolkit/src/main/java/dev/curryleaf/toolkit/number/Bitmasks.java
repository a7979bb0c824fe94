package dev.curryleaf.toolkit.number;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * Builds and reads masks of {@link Flag}s. Where no file or protocol needs the number, an
 * {@link EnumSet} is simpler.
 */
public final class Bitmasks {
  private Bitmasks() {}

  /** Returns the mask with every bit of the flags set, or 0 for no flags. */
  public static long bitmask(Flag... flags) {
    return bitmask(Arrays.asList(flags));
  }

  /** Returns the mask with every bit of the flags set, or 0 for no flags. */
  @Curried
  public static long bitmask(@Subject Iterable<? extends Flag> flags) {
    long mask = 0;
    for (Flag flag : flags) {
      mask |= flag.bits();
    }
    return mask;
  }

  /** Whether all of the bits are set in the mask, as they are when there are none. */
  @Predicates
  public static boolean hasFlag(@Subject int mask, int bits) {
    return (mask & bits) == bits;
  }

  /** Whether all of the bits are set in the mask, as they are when there are none. */
  @Predicates
  public static boolean hasFlag(@Subject long mask, long bits) {
    return (mask & bits) == bits;
  }

  /** Whether all of the flag's bits are set in the mask, as they are when it has none. */
  @Predicates
  public static boolean hasFlag(@Subject long mask, Flag flag) {
    return hasFlag(mask, flag.bits());
  }

  /**
   * Returns the constants that the mask has, unmodifiable and in declaration order. Bits that
   * belong to no constant are ignored.
   */
  @Curried
  public static <E extends Enum<E> & Flag> Set<E> raisedFlags(@Subject long mask, Class<E> type) {
    Set<E> raised = EnumSet.allOf(type);
    raised.removeIf(flag -> !hasFlag(mask, flag));
    return Collections.unmodifiableSet(raised);
  }
}
