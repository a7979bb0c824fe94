package dev.curryleaf.engine;

import dev.curryleaf.Memoized;
import dev.curryleaf.NotKey;
import dev.curryleaf.engine.harness.Interleavings;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Lincheck looks for an interleaving that no sequence of the same calls on a map explains. */
@Param(name = "key", gen = IntGen.class, conf = "0:4")
@Param(name = "value", gen = IntGen.class, conf = "0:9")
@Tag("long")
public class LinearizabilityTest {
  /** Four with one hash code, and one that only wants their slot. */
  private static final List<Object> KEYS = List.of("", "\0", "\0\0", "\0\0\0", 8);

  /** Compiled with the tests, since Lincheck makes a new one for each interleaving. */
  static class Values {
    @Memoized
    int get(Object key, @NotKey int value) {
      return value;
    }
  }

  private final MemoizedLinearizabilityTest_Values cached =
      new MemoizedLinearizabilityTest_Values();

  /** The first use lists a cache in the JVM, and Lincheck needs each run to repeat the last. */
  public LinearizabilityTest() {
    cached.getCache().clear();
  }

  @Operation
  public Object get(@Param(name = "key") int key, @Param(name = "value") int value) {
    return cached.get(KEYS.get(key), value);
  }

  @Operation
  public void invalidate(@Param(name = "key") int key) {
    cached.getCache().invalidate(KEYS.get(key));
  }

  @Operation
  public void clear() {
    cached.getCache().clear();
  }

  @Operation
  public Object peek(@Param(name = "key") int key) {
    return cached.getCache().peek(KEYS.get(key)).orElse(null);
  }

  @Operation
  public void put(@Param(name = "key") int key, @Param(name = "value") int value) {
    cached.getCache().put(KEYS.get(key), value);
  }

  /** It selects one key, since several need not go at one instant. */
  @Operation
  public void invalidateIf(@Param(name = "key") int key) {
    cached.getCache().invalidateIf(KEYS.get(key)::equals);
  }

  /** Not an operation of random scenarios: a running computation is not counted. */
  public long size() {
    return cached.getCache().size();
  }

  /** What the calls should amount to. */
  public static final class Sequential {
    private final Map<Integer, Object> map = new HashMap<>();

    public Object get(int key, int value) {
      return map.computeIfAbsent(key, k -> value);
    }

    public void invalidate(int key) {
      map.remove(key);
    }

    public void clear() {
      map.clear();
    }

    public Object peek(int key) {
      return map.get(key);
    }

    public void put(int key, int value) {
      map.put(key, value);
    }

    public void invalidateIf(int key) {
      map.remove(key);
    }

    public long size() {
      return map.size();
    }
  }

  /** Random scenarios seldom set up these races within the time that a build can spare. */
  private static List<List<Actor>> races() throws NoSuchMethodException {
    return List.of(
        List.of(actor("get", 2, 5), actor("get", 2, 6)),
        List.of(actor("get", 2, 5), actor("get", 3, 6)),
        List.of(actor("get", 2, 5), actor("invalidate", 0)),
        List.of(actor("get", 2, 5), actor("invalidate", 2)),
        List.of(actor("get", 2, 5), actor("clear")),
        List.of(actor("get", 4, 5), actor("invalidate", 1)),
        List.of(actor("get", 2, 5), actor("put", 2, 6)),
        List.of(actor("get", 2, 5), actor("invalidateIf", 2)),
        List.of(actor("put", 1, 5), actor("put", 1, 6)),
        List.of(actor("put", 1, 5), actor("peek", 1)),
        List.of(actor("put", 1, 5), actor("get", 1, 6)),
        List.of(actor("put", 1, 5), actor("invalidateIf", 1)));
  }

  private static Actor actor(String name, Object... arguments) throws NoSuchMethodException {
    Class<?>[] types = Collections.nCopies(arguments.length, int.class).toArray(Class<?>[]::new);
    return new Actor(LinearizabilityTest.class.getMethod(name, types), List.of(arguments));
  }

  @Test
  void interleavingsAreLinearizable() throws NoSuchMethodException {
    ModelCheckingOptions options = new ModelCheckingOptions()
        .threads(2)
        .actorsBefore(2)
        .actorsPerThread(2)
        .actorsAfter(3)
        .iterations(3)
        .invocationsPerIteration(100)
        .sequentialSpecification(Sequential.class);
    List<Actor> before = List.of(actor("get", 0, 1), actor("get", 1, 2));
    List<Actor> after =
        List.of(actor("get", 2, 7), actor("get", 3, 8), actor("get", 4, 9), actor("size"));
    for (List<Actor> race : races()) {
      var threads = race.stream().map(List::of).toList();
      options.addCustomScenario(new ExecutionScenario(before, threads, after, null));
    }
    List<Actor> twoPuts = List.of(actor("put", 1, 5), actor("put", 1, 6));
    options.addCustomScenario(
        new ExecutionScenario(before, List.of(twoPuts, List.of(actor("peek", 1))), after, null));
    Interleavings.check(options, getClass());
  }
}
