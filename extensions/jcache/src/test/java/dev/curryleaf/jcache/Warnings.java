package dev.curryleaf.jcache;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what the store logs, until closed. */
final class Warnings extends Handler implements AutoCloseable {
  final List<LogRecord> records = new CopyOnWriteArrayList<>();
  private final Logger logger = Logger.getLogger(JCacheStore.class.getName());

  Warnings() {
    logger.addHandler(this);
    logger.setUseParentHandlers(false);
  }

  List<String> messages() {
    return records.stream().map(LogRecord::getMessage).toList();
  }

  /** What was thrown, for each warning. */
  String causes() {
    return records.stream()
        .map(warning -> warning.getThrown().toString())
        .toList()
        .toString();
  }

  @Override
  public void publish(LogRecord warning) {
    if (warning.getLevel().equals(Level.WARNING)) {
      records.add(warning);
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    logger.removeHandler(this);
    logger.setUseParentHandlers(true);
  }
}
