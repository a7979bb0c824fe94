package dev.curryleaf.memo;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The key of one call, as a {@link MemoStore} gets it. Two keys are equal when they have the same
 * method, the same {@linkplain MemoStore#scope scope} and equal arguments, arrays by deep content.
 * A key does not keep the cache's instance alive.
 *
 * <p>Equality and hash codes hold within one JVM. A store that reaches further encodes the method,
 * its scope and the arguments itself.
 */
@SuppressWarnings("exports")
public interface MemoKey {
  /**
   * Tells which method was called.
   *
   * @return the method that the store was opened for
   */
  MemoMethod method();

  /**
   * Gives the arguments, one for each of the method's {@linkplain MemoMethod#keyTypes key types}.
   *
   * @return an unmodifiable list, with primitives boxed and arrays copied
   */
  List<@Nullable Object> arguments();
}
