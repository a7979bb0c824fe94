package app;

import dev.curryleaf.*;
import java.io.IOException;
import java.util.List;

final class Words {
  @Curried static <T> List<T> take(int n, List<T> list) { return list.subList(0, n); }
  @Curried static int remainder(@Subject int n, int divisor) { return n % divisor; }
  @Curried static int length(String text) { return text.length(); }
  @Predicates static boolean isZero(int n) { return n == 0; }
  @Predicates static <T> boolean isSame(@Subject T value, T other) { return value.equals(other); }
  @Predicates static boolean isLongerThan(@Subject String text, int n) { return text.length() > n; }
  @Predicates static boolean isNear(@Subject double n, double that, double... other) { return Math.abs(n - other[0]) < that; }
  @Predicates static boolean isRow(@Subject int[] row, int[][] Arrays) { return row == Arrays[0]; }
  @Predicates @SafeVarargs static <T> boolean isOneOf(@Subject T value, T... options) { return options[0].equals(value); }

  @Curried static String read(String folder, String name) throws IOException {
    if (name.isEmpty()) throw new IOException("no name");
    return folder + "/" + name;
  }

  @Curried static int sizeOf(int id) throws IOException { return read("", "x".repeat(id)).length(); }
  @Predicates static boolean exists(String name) throws IOException { return read("", name).startsWith("/a"); }
  @Predicates static boolean isOpen(int id) throws IOException { return sizeOf(id) > 3; }
}
