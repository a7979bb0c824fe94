package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Predicates;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

final class Disk {
  @Curried static String read(String folder, String name) throws FileNotFoundException, EOFException {
    if (name.isEmpty()) {
      throw new EOFException("empty");
    }
    return folder + name;
  }

  @Predicates static boolean isOpen(int port) throws IOException, TimeoutException { return port == 80; }
  @Curried static int size(String name) throws IOException, IllegalStateException { return name.length(); }
  @Curried static int quiet(String name) throws IllegalStateException, AssertionError { return name.length(); }

  @Curried @Flipped
  static <X extends Exception> void raise(Supplier<X> failure, String unused) throws X { throw failure.get(); }

  @Predicates static <T, X extends IOException> boolean isFine(List<T> list) throws X { return list.isEmpty(); }
}
