package dev.curryleaf.memo;

/** Something that stays in force until it is closed, such as a watcher or a source of settings. */
@FunctionalInterface
public interface Registration extends AutoCloseable {
  /** Ends it. Closing it again does nothing. */
  @Override
  void close();
}
