package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Subject;
import java.util.List;

final class Ops {
  @Curried static double volume(double l, double w, double h) { return l * w * h; }
  @Curried static int indexOf(@Subject String text, char letter) { return text.indexOf(letter); }
  @Curried static void addTo(List<Integer> list, int n) { list.add(n); }
  @Curried static double half(long n) { return n / 2.0; }
  @Curried static Boolean maybe(String text) { return text.isEmpty() ? null : Boolean.TRUE; }
  @Curried @Flipped static long pow(long base, long exponent) { return (long) Math.pow(base, exponent); }
  @Curried static String all(boolean z, byte b, short s, char c, float f) { return "" + z + b + s + c + f; }
  @Curried static char next(char c) { return (char) (c + 1); }
  @Curried(name = "ofChar") static String kind(char c) { return "char"; }
  static String kind(Object o) { return "object"; }
  @Curried(name = "glue") @Flipped static String concat(String a, int b) { return a + b; }
}
