package dev.curryleaf.jcache;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Set;

/** Serializes a result, with stand-ins where needed and each class's shape beside its name. */
final class ResultOutput extends ObjectOutputStream {
  /** The classes written so far. */
  final Set<Class<?>> classes = new HashSet<>();

  /** Whether a view was written as a copy, which need not equal it: {@code values()} does not. */
  boolean copiedView;

  ResultOutput(OutputStream bytes) throws IOException {
    super(bytes);
    enableReplaceObject(true);
  }

  @Override
  protected void annotateClass(Class<?> type) throws IOException {
    classes.add(type);
    writeLong(type == StandIn.class ? 0 : Shapes.of(type));
  }

  @Override
  protected Object replaceObject(Object value) throws IOException {
    // A reference back to an object that is still being read gets its stand-in instead.
    if (value instanceof StandIn) {
      throw new NotSerializableException("the result holds an object that holds itself, directly"
          + " or not, and is not Serializable; make its class Serializable");
    }
    Object written = StandIn.replace(value);
    copiedView |= written != value && !(written instanceof StandIn);
    return written;
  }
}
