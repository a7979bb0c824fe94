package dev.curryleaf.toolkit.copy;

import dev.curryleaf.toolkit.control.Result;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** Copies the mutable values that hold no other objects worth copying, such as a {@code Date}. */
final class MutableValues {
  @SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"}) // A copy keeps its class.
  private static final Map<Class<?>, UnaryOperator<Object>> COPIERS = Map.of(
      StringBuilder.class, text -> new StringBuilder((StringBuilder) text),
      StringBuffer.class, text -> new StringBuffer((StringBuffer) text),
      AtomicBoolean.class, holder -> new AtomicBoolean(((AtomicBoolean) holder).get()),
      AtomicInteger.class, holder -> new AtomicInteger(((AtomicInteger) holder).get()),
      AtomicLong.class, holder -> new AtomicLong(((AtomicLong) holder).get()));

  private MutableValues() {}

  static boolean isMutable(Object value) {
    return value instanceof Cloneable
        || value instanceof ByteBuffer
        || COPIERS.containsKey(value.getClass());
  }

  static Object copy(Object value) {
    UnaryOperator<Object> copier = COPIERS.get(value.getClass());
    if (copier != null) {
      return copier.apply(value);
    }
    if (value instanceof ByteBuffer buffer) {
      return copyOfBuffer(buffer);
    }
    // An object that does not equal its clone is known by its identity, so it is shared.
    return Result.attempt(() -> cloneOf(value))
        .toOptional()
        .filter(value::equals)
        .orElse(value);
  }

  private static Object cloneOf(Object value) throws ReflectiveOperationException {
    // The public class may be a superclass, as TimeZone is of the zones that the JDK hands out.
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      Method clone = type.getMethod("clone");
      if (clone.trySetAccessible()) {
        return clone.invoke(value);
      }
    }
    return value;
  }

  private static ByteBuffer copyOfBuffer(ByteBuffer buffer) {
    int capacity = buffer.capacity();
    ByteBuffer copy =
        buffer.isDirect() ? ByteBuffer.allocateDirect(capacity) : ByteBuffer.allocate(capacity);
    copy.put(buffer.duplicate().clear()).limit(buffer.limit()).position(buffer.position());
    return (buffer.isReadOnly() ? copy.asReadOnlyBuffer() : copy).order(buffer.order());
  }
}
