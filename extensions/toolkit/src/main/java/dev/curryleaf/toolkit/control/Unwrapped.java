package dev.curryleaf.toolkit.control;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Results within results laid flat, so that they compare, hash and print without recursion. */
record Unwrapped(List<String> layers, @Nullable Object content) {
  static Unwrapped of(Result<?, ?> outermost) {
    List<String> layers = new ArrayList<>(1);
    Object content = outermost;
    while (content instanceof Result<?, ?> result) {
      layers.add(result.isSuccess() ? "Success(" : "Failure(");
      content = result.<@Nullable Object>fold(value -> value, error -> error);
    }
    return new Unwrapped(layers, content);
  }

  @Override
  public String toString() {
    return String.join("", layers) + content + ")".repeat(layers.size());
  }
}
