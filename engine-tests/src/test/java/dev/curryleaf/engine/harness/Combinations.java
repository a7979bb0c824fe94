package dev.curryleaf.engine.harness;

import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.harness.Declaration.Returns;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Declarations for which every promise must hold. Their limits are too wide for a test to reach, so
 * all of them behave as a plain cache does.
 */
public final class Combinations {
  public static final String OF_VALUES = "dev.curryleaf.engine.harness.Combinations#ofValues";
  public static final String OF_FUTURES = "dev.curryleaf.engine.harness.Combinations#ofFutures";

  /** Whether the Maven profile {@code long} is on. */
  public static final boolean LONG = Boolean.getBoolean("curryleaf.long");

  private static final long DAY = Duration.ofDays(1).toNanos();
  private static final List<UnaryOperator<Declaration>> ATTRIBUTES = List.of(
      method -> method.maxSize(100_000),
      method -> method.expireAfterWrite(2 * DAY),
      method -> method.expireAfterAccess(2 * DAY));

  private Combinations() {}

  /** Gives every set of attributes in a long run, and a sample otherwise. The hosts take turns. */
  public static List<Declaration> ofValues() {
    return compiled(declarations());
  }

  public static List<Declaration> ofFutures() {
    List<Declaration> all = declarations();
    return compiled(IntStream.range(0, all.size())
        .mapToObj(i -> all.get(i).returning(i % 2 == 0 ? Returns.FUTURE : Returns.STAGE))
        .toList());
  }

  private static List<Declaration> declarations() {
    int[] sets =
        LONG ? IntStream.range(0, 1 << ATTRIBUTES.size()).toArray() : new int[] {0, 1, 2, 4, 7};
    Host[] hosts = Host.values();
    return IntStream.range(0, sets.length)
        .mapToObj(i -> withAttributes(sets[i]).in(hosts[i % hosts.length]))
        .toList();
  }

  /** Each bit stands for one of the attributes. */
  private static Declaration withAttributes(int bits) {
    Declaration method =
        Integer.bitCount(bits) % 2 == 0 ? memoized() : memoized().stats();
    for (int i = 0; i < ATTRIBUTES.size(); i++) {
      if ((bits & (1 << i)) != 0) {
        method = ATTRIBUTES.get(i).apply(method);
      }
    }
    return method;
  }

  private static List<Declaration> compiled(List<Declaration> declarations) {
    GeneratedClasses.compile(declarations);
    return declarations;
  }
}
