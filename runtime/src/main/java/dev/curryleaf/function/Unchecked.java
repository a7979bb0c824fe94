package dev.curryleaf.function;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The {@code unchecked()} of every checked step. They stand together because the first lambda of
 * each class adds 400 bytes to the jar.
 */
final class Unchecked {
  private Unchecked() {}

  /** Returns the exception to throw for {@code failure}. An {@link Error} is thrown from here. */
  private static RuntimeException wrap(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException unchecked) {
      return unchecked;
    }
    if (failure instanceof IOException io) {
      return new UncheckedIOException(io);
    }
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return new RuntimeException(failure);
  }

  static <T extends @Nullable Object, R extends @Nullable Object> Fn1<T, R> asFn1(
      CheckedFn1<T, R, ?> step) {
    return value -> {
      try {
        return step.apply(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static <T extends @Nullable Object> Pred<T> asPred(CheckedPred<T, ?> step) {
    return RefView.leaf(step, value -> {
      try {
        return step.test(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    });
  }

  static <T extends @Nullable Object> Sink<T> asSink(CheckedSink<T, ?> step) {
    return value -> {
      try {
        step.accept(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static <T extends @Nullable Object> ToIntFn<T> asToIntFn(CheckedToIntFn<T, ?> step) {
    return value -> {
      try {
        return step.applyAsInt(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static <T extends @Nullable Object> ToLongFn<T> asToLongFn(CheckedToLongFn<T, ?> step) {
    return value -> {
      try {
        return step.applyAsLong(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static <T extends @Nullable Object> ToDoubleFn<T> asToDoubleFn(CheckedToDoubleFn<T, ?> step) {
    return value -> {
      try {
        return step.applyAsDouble(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static <R extends @Nullable Object> IntFn<R> asIntFn(CheckedIntFn<R, ?> step) {
    return value -> {
      try {
        return step.apply(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static IntOp asIntOp(CheckedIntOp<?> step) {
    return value -> {
      try {
        return step.applyAsInt(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static IntToLongFn asIntToLongFn(CheckedIntToLongFn<?> step) {
    return value -> {
      try {
        return step.applyAsLong(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static IntToDoubleFn asIntToDoubleFn(CheckedIntToDoubleFn<?> step) {
    return value -> {
      try {
        return step.applyAsDouble(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static IntPred asIntPred(CheckedIntPred<?> step) {
    return IntView.leaf(step, value -> {
      try {
        return step.test(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    });
  }

  static IntSink asIntSink(CheckedIntSink<?> step) {
    return value -> {
      try {
        step.accept(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static <R extends @Nullable Object> LongFn<R> asLongFn(CheckedLongFn<R, ?> step) {
    return value -> {
      try {
        return step.apply(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static LongToIntFn asLongToIntFn(CheckedLongToIntFn<?> step) {
    return value -> {
      try {
        return step.applyAsInt(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static LongOp asLongOp(CheckedLongOp<?> step) {
    return value -> {
      try {
        return step.applyAsLong(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static LongToDoubleFn asLongToDoubleFn(CheckedLongToDoubleFn<?> step) {
    return value -> {
      try {
        return step.applyAsDouble(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static LongPred asLongPred(CheckedLongPred<?> step) {
    return LongView.leaf(step, value -> {
      try {
        return step.test(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    });
  }

  static LongSink asLongSink(CheckedLongSink<?> step) {
    return value -> {
      try {
        step.accept(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static <R extends @Nullable Object> DoubleFn<R> asDoubleFn(CheckedDoubleFn<R, ?> step) {
    return value -> {
      try {
        return step.apply(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static DoubleToIntFn asDoubleToIntFn(CheckedDoubleToIntFn<?> step) {
    return value -> {
      try {
        return step.applyAsInt(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static DoubleToLongFn asDoubleToLongFn(CheckedDoubleToLongFn<?> step) {
    return value -> {
      try {
        return step.applyAsLong(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static DoubleOp asDoubleOp(CheckedDoubleOp<?> step) {
    return value -> {
      try {
        return step.applyAsDouble(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }

  static DoublePred asDoublePred(CheckedDoublePred<?> step) {
    return DoubleView.leaf(step, value -> {
      try {
        return step.test(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    });
  }

  static DoubleSink asDoubleSink(CheckedDoubleSink<?> step) {
    return value -> {
      try {
        step.accept(value);
      } catch (Throwable failure) {
        throw wrap(failure);
      }
    };
  }
}
