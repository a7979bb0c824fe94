package dev.curryleaf.support;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Test;

/** Lincheck looks for an interleaving that no sequence of the same calls on a map explains. */
@Param(name = "key", gen = IntGen.class, conf = "0:3")
@Param(name = "value", gen = IntGen.class, conf = "0:9")
public class LinearizabilityTest {
  /** Three with one hash code, and one that only wants their slot. */
  private static final List<Object> KEYS = List.of("", "\0", "\0\0", 8);

  private final Cached cached = new Cached();

  @Operation
  public Object get(@Param(name = "key") int key, @Param(name = "value") int value)
      throws Exception {
    return cached.get(KEYS.get(key), k -> value);
  }

  @Operation
  public void invalidate(@Param(name = "key") int key) {
    cached.invalidate(KEYS.get(key));
  }

  @Operation
  public void clear() {
    cached.clear();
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
  }

  @Test
  void interleavingsAreLinearizable() {
    new ModelCheckingOptions()
        .threads(2)
        .actorsBefore(2)
        .actorsPerThread(2)
        .actorsAfter(3)
        .iterations(12)
        .invocationsPerIteration(60)
        .sequentialSpecification(Sequential.class)
        .check(getClass());
  }
}
