package dev.curryleaf.jcache;

import java.util.HexFormat;

/**
 * Keeps, in the cache, the shape that a class had when a format 1 value of it was first read. A
 * later deployment that changes the class then knows not to trust such values.
 */
record ShapeRecords(Connection connection) {
  private static final String KEY = ValueFormat.FORMAT_2 + "shape:";

  /** Returns whether a class has the shape on record, and records it if there is none. */
  boolean isUnchanged(Class<?> type) {
    String className = type.getName();
    String current = ValueFormat.FORMAT_2 + HexFormat.of().toHexDigits(Shapes.of(type));
    Object recorded = connection.state.formatOneShapes.get(className);
    if (recorded == null) {
      recorded = connection.call(() -> recordedOrElse(className, current));
      connection.state.formatOneShapes.put(className, recorded);
    }
    return recorded.equals(current);
  }

  private Object recordedOrElse(String className, String current) {
    String key = KEY + className;
    if (connection.cache.putIfAbsent(key, current)) {
      FaultLog.logger()
          .log(
              System.Logger.Level.INFO,
              "Using results that Curryleaf 0.1.0 stored, which do not record the shape of "
                  + className
                  + "; if it has changed since, set a version in the store's optionsFor");
      return current;
    }
    Object recorded = connection.cache.get(key);
    return recorded == null ? current : recorded;
  }
}
