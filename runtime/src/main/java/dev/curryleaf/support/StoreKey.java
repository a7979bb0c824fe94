package dev.curryleaf.support;

import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoMethod;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The key of a call, as a store gets it. */
final class StoreKey implements MemoKey {
  /** What generated code tells of a method. The result type is null in that of 0.1.0. */
  record Origin(
      MemoMethod method,
      @Nullable String resultType,
      @Nullable ClassLoader loader) {}

  private final Origin origin;
  private final Object scope;
  private final int hash;
  private final @Nullable Object[] arguments;

  /** Keys are equal if their scopes and arguments are, and the hash covers both. */
  StoreKey(Origin origin, Object scope, int hash, @Nullable Object[] arguments) {
    this.origin = origin;
    this.scope = scope;
    this.hash = hash;
    this.arguments = arguments;
  }

  @Override
  public MemoMethod method() {
    return origin.method();
  }

  @Override
  public List<@Nullable Object> arguments() {
    return Collections.unmodifiableList(Arrays.asList((Object[]) MemoKeys.copy(arguments)));
  }

  @Override
  public Optional<String> resultType() {
    return Optional.ofNullable(origin.resultType());
  }

  @Override
  public @Nullable ClassLoader classLoader() {
    return origin.loader();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof StoreKey key && scope.equals(key.scope))) {
      return false;
    }
    for (int i = 0; i < arguments.length; i++) {
      if (!MemoKeys.same(arguments[i], key.arguments[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return method() + Arrays.deepToString(arguments);
  }
}
