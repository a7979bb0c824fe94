package dev.curryleaf.engine.harness;

import dev.curryleaf.support.MemoKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Distinct keys with one hash code. */
public final class CollidingKeys {
  private CollidingKeys() {}

  /** Returns a long whose hash as a primitive key is 0, a different one for each number. */
  public static long collidingLong(int n) {
    return ((long) n << 32) | (-MemoKeys.combine(n, 0) & 0xFFFFFFFFL);
  }

  /** Returns one of 2^18 strings that have one hash code. */
  public static String collidingString(int n) {
    StringBuilder text = new StringBuilder();
    for (int bit = 17; bit >= 0; bit--) {
      text.append(((n >> bit) & 1) == 0 ? "Aa" : "BB");
    }
    return text.toString();
  }

  /** Returns keys that a cache finds in their first slot, further along, and among collisions. */
  public static List<Object> ofEveryKind() {
    List<Object> keys = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      String colliding = collidingString(i);
      keys.addAll(Arrays.asList(
          i << 12,
          colliding,
          new String[] {colliding},
          new int[] {i},
          new Name(colliding),
          Optional.of(colliding)));
    }
    keys.add(null);
    return keys;
  }

  private record Name(String text) implements Comparable<Name> {
    @Override
    public int compareTo(Name other) {
      return text.compareTo(other.text);
    }
  }
}
