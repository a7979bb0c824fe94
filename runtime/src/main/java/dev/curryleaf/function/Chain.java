package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Two functions run one after the other. Knowing its depth lets a long chain run without recursion.
 */
interface Chain {
  /** How deep functions and predicates may call one another before they are run in a loop. */
  int MAX_DEPTH = 512;

  /**
   * The function that runs first. It is a {@link Function}, but primitive chains declare another
   * type.
   */
  Object first();

  /** The function that runs second, likewise. */
  Object second();

  /** How many chains are nested here, counting this one. */
  int depth();

  static int depthOf(Function<?, ?> first, Function<?, ?> second) {
    return 1 + Math.max(depthOf(first), depthOf(second));
  }

  private static int depthOf(Function<?, ?> function) {
    return requireNonNull(function, "function is null") instanceof Chain chain ? chain.depth() : 0;
  }

  @SuppressWarnings("unchecked") // andThen and compose let in only functions that fit.
  static <T extends @Nullable Object, R extends @Nullable Object> R run(
      Function<T, R> root, T argument) {
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(root);
    Object value = argument;
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Chain chain && chain.depth() > MAX_DEPTH) {
        pending.push(chain.second());
        pending.push(chain.first());
      } else {
        value = ((Function<@Nullable Object, ?>) next).apply(value);
      }
    }
    return (R) value;
  }
}
