package dev.curryleaf.engine.harness;

import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.harness.Declaration.Returns;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
      method -> method.expireAfterAccess(2 * DAY),
      method -> method.refreshAfterWrite(DAY),
      Declaration::keepIf,
      Declaration::lifetime);

  /** Sets of attributes, a bit for each: none, each kind of entry, and all, twice. */
  private static final int[] SAMPLE = {0, 0b000001, 0b100100, 0b011010, 0b111111, 0b111111};

  private Combinations() {}

  public static List<Declaration> ofValues() {
    return of(memoized(), ATTRIBUTES);
  }

  public static List<Declaration> ofFutures() {
    // A result declared as Object stands for a future behind a type variable.
    List<Returns> types =
        List.of(Returns.FUTURE, Returns.STAGE, Returns.OBJECT, Returns.FUTURE, Returns.STAGE);
    List<Declaration> all = combine(memoized(), ATTRIBUTES);
    return compiled(IntStream.range(0, all.size())
        .mapToObj(i -> all.get(i).returning(types.get(i % types.size())))
        .toList());
  }

  /** Gives one method on each kind of host. */
  public static List<Declaration> onEveryHost(Declaration method) {
    return compiled(Stream.of(Host.values()).map(method::in).toList());
  }

  /** Gives every set of six attributes in a long run, and a sample otherwise. Hosts take turns. */
  public static List<Declaration> of(
      Declaration base, List<UnaryOperator<Declaration>> attributes) {
    return compiled(combine(base, attributes));
  }

  private static List<Declaration> combine(
      Declaration base, List<UnaryOperator<Declaration>> attributes) {
    int[] sets = LONG ? IntStream.range(0, 1 << attributes.size()).toArray() : SAMPLE;
    Host[] hosts = Host.values();
    List<Declaration> declarations = new ArrayList<>();
    for (int i = 0; i < sets.length; i++) {
      Declaration method = base.in(hosts[(i + i / hosts.length) % hosts.length]);
      for (int bit = 0; bit < attributes.size(); bit++) {
        if ((sets[i] & (1 << bit)) != 0) {
          method = attributes.get(bit).apply(method);
        }
      }
      declarations.add(Integer.bitCount(sets[i]) % 2 == 0 ? method : method.stats());
    }
    return declarations;
  }

  private static List<Declaration> compiled(List<Declaration> declarations) {
    GeneratedClasses.compile(declarations);
    return declarations;
  }
}
