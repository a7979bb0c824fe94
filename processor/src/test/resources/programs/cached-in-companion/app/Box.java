package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;

record Box<T>(T content, @Memoized int side) {
  @Memoized @Curried String label(String prefix) { Maths.calls++; return prefix + content; }
  @Memoized synchronized boolean holdsLock() { return Thread.holdsLock(this); }
}
