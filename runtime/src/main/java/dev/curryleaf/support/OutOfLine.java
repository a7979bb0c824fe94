package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.ClassInitializer;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a miss makes, kept from being inlined. While a cache fills, its misses are hot,
 * and with their code in it a cached method grows too big to inline into its own callers.
 *
 * <p>This is never thrown. It is a {@code Throwable} because HotSpot's optimizing compiler leaves
 * the methods of one out of line, and has no public way to ask for that. Only speed depends on it.
 */
@SuppressWarnings("serial")
final class OutOfLine extends Throwable {
  private OutOfLine() {}

  static void initialize(ClassInitializer host) {
    host.initialize();
  }

  static boolean claim(
      MemoCache cache, MemoEntry entry, @Nullable Object monitor, boolean interruptible) {
    return cache.engine().front.claim(entry, monitor, interruptible);
  }

  static void complete(MemoCache cache, MemoEntry entry) {
    cache.engine().front.complete(entry);
  }

  static void complete(MemoCache cache, MemoEntry entry, @Nullable Object result) {
    cache.engine().front.complete(entry, result);
  }
}
