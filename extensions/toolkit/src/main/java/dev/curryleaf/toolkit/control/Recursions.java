package dev.curryleaf.toolkit.control;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets a lambda call itself: it is given itself as its first argument. The curried forms are the
 * fixed-point combinator, as in {@code fix((self, n) -> n == 0 ? 1 : n * self.apply(n - 1))}.
 */
@Curried
public final class Recursions {
  private Recursions() {}

  /**
   * Applies a recursive function. It stays on the caller's thread and stack, just as a recursive
   * method does, so it suits depths up to a few thousand.
   *
   * @throws StackOverflowError if the stack runs out; {@link #fixTrampolined} has no such limit
   */
  public static <T extends @Nullable Object, R extends @Nullable Object> R fix(
      @Subject T argument, BiFunction<Function<T, R>, T, R> body) {
    Function<T, R> self = new Function<>() {
      @Override
      public R apply(T next) {
        return body.apply(this, next);
      }
    };
    try {
      return self.apply(argument);
    } catch (StackOverflowError overflow) {
      StackOverflowError explained = new StackOverflowError("the stack ran out within"
          + " Recursions.fix; check the base case, or use fixTrampolined, which takes any depth");
      explained.initCause(overflow);
      throw explained;
    }
  }

  /**
   * Applies a recursive function of any depth; calls to {@code self} need no
   * {@link Trampoline#defer}.
   */
  public static <T extends @Nullable Object, R extends @Nullable Object> R fixTrampolined(
      @Subject T argument, BiFunction<Function<T, Trampoline<R>>, T, Trampoline<R>> body) {
    return deferred(argument, body).run();
  }

  private static <T extends @Nullable Object, R extends @Nullable Object> Trampoline<R> deferred(
      T argument, BiFunction<Function<T, Trampoline<R>>, T, Trampoline<R>> body) {
    return Trampoline.defer(() -> body.apply(next -> deferred(next, body), argument));
  }
}
