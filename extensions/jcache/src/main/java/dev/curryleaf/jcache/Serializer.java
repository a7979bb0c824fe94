package dev.curryleaf.jcache;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import javax.cache.CacheException;
import org.jspecify.annotations.Nullable;

/** Turns one method's results into bytes and back. Every fault is a {@link CacheException}. */
final class Serializer {
  /** Enough for some 50,000 levels. Only the pages that are used take memory. */
  private static final long DEEP_STACK_BYTES = 64L << 20;

  private static final long DEEP_LIMIT_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final @Nullable ClassLoader loader;
  private final @Nullable ObjectInputFilter filter;

  Serializer(@Nullable ClassLoader loader, @Nullable ObjectInputFilter filter) {
    this.loader = loader;
    this.filter = filter;
  }

  /** Reads the bytes back before it returns them, so that no hit fails or differs from its miss. */
  byte[] write(Object result) {
    return withEnoughStack(() -> {
      ByteArrayOutputStream buffer = new ByteArrayOutputStream();
      ResultOutput written = serialize(result, buffer);
      byte[] bytes = buffer.toByteArray();
      check(result, bytes, written);
      return bytes;
    });
  }

  /** Returns null if the result's classes are no longer what they were. */
  @Nullable
  Object read(byte[] bytes) {
    return withEnoughStack(() -> {
      try {
        return deserialize(bytes);
      } catch (InvalidClassException changed) {
        return null;
      }
    });
  }

  /** The classes in a value, or those met before a part that cannot be serialized. */
  static Set<Class<?>> classesIn(Object value) {
    return withEnoughStack(() -> {
      Set<Class<?>> classes = new HashSet<>(Set.of(value.getClass()));
      try (ResultOutput out = new ResultOutput(OutputStream.nullOutputStream())) {
        try {
          out.writeObject(value);
        } catch (NotSerializableException partly) {
          // A provider's own codec can keep more than this one.
        }
        classes.addAll(out.classes);
      }
      classes.removeIf(type -> type == StandIn.class || type.isHidden() || Shapes.isJdk(type));
      return classes;
    });
  }

  private void check(Object result, byte[] bytes, ResultOutput written)
      throws IOException, ClassNotFoundException {
    Object copy;
    try (ResultInput in = new ResultInput(bytes, loader, filter)) {
      copy = in.readObject();
      for (Class<?> type : in.classes) {
        if (!written.classes.contains(type)) {
          throw new InvalidClassException(
              type.getName(), "the method's class loader has another class of that name");
        }
      }
    }
    if (written.classes.contains(StandIn.class)) {
      serialize(copy, OutputStream.nullOutputStream()); // Throws if a stand-in was left in it.
    }
    // Two copies are equal only if the result's equals goes by value.
    if (!written.copiedView && !areEqual(result, copy) && areEqual(copy, deserialize(bytes))) {
      throw new NotSerializableException("a " + result.getClass().getName() + " reads back unequal"
          + " to itself; look in it for a transient field that equals compares");
    }
  }

  private static boolean areEqual(Object one, @Nullable Object other) {
    try {
      return Objects.deepEquals(one, other);
    } catch (RuntimeException | StackOverflowError undecided) {
      return false;
    }
  }

  private static ResultOutput serialize(Object value, OutputStream bytes) throws IOException {
    try (ResultOutput out = new ResultOutput(bytes)) {
      out.writeObject(value);
      return out;
    }
  }

  private Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ResultInput in = new ResultInput(bytes, loader, filter)) {
      return in.readObject();
    }
  }

  /** Serialization recurses, so a deep result gets a second try on a thread with a deep stack. */
  private static <T extends @Nullable Object> T withEnoughStack(Callable<T> task) {
    try {
      return task.call();
    } catch (StackOverflowError tooDeep) {
      Request<T> again = new Request<>(task);
      Thread thread = new Thread(null, again, "curryleaf-jcache-deep", DEEP_STACK_BYTES, false);
      thread.setDaemon(true);
      thread.start();
      if (!again.await(DEEP_LIMIT_NANOS)) {
        throw new CacheException("the result is too deep to serialize in time; flatten it");
      }
      return again.result();
    } catch (Exception | LinkageError e) {
      throw new CacheException(e.toString(), e);
    }
  }
}
