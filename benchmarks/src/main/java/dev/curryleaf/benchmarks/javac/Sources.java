package dev.curryleaf.benchmarks.javac;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes classes whose every method is annotated, with the four annotations in equal shares. */
final class Sources {
  private static final int METHODS_PER_CLASS = 20;

  /** In each, {@code #} stands for the method's number. */
  private static final List<String> METHODS = List.of(
      "@Curried public static double volume#(double l, double w, double h) { return l * w * h; }",
      "@Predicates public static boolean isLonger#(@Subject String s, int n) { return s.length() > n; }",
      "@Flipped public static <T> List<T> take#(int n, List<T> xs) { return xs.subList(0, n); }",
      "@Memoized public static long price#(String sku, int n) { return sku.length() + n; }");

  private Sources() {}

  static void write(Path folder, int methods) throws IOException {
    Files.createDirectories(folder);
    for (int first = 0; first < methods; first += METHODS_PER_CLASS) {
      String name = "Sample" + first;
      var source = new StringBuilder("package sample;\n")
          .append("import dev.curryleaf.*;\n")
          .append("import java.util.List;\n")
          .append("public class " + name + " {\n");
      for (int i = first; i < Math.min(methods, first + METHODS_PER_CLASS); i++) {
        source
            .append("  /** Works out one thing. */\n  ")
            .append(METHODS.get(i % METHODS.size()).replace("#", Integer.toString(i)))
            .append('\n');
      }
      Files.writeString(folder.resolve(name + ".java"), source.append("}\n"));
    }
  }
}
