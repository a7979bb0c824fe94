package dev.curryleaf.processor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Random pieces of a signature, as source text. */
final class RandomTypes {
  /** The classes that the pieces name. Some have names that generated code also uses. */
  static final List<String> SUPPORT = List.of(
      "public class Out<A> { public class In<B> {} public class Plain$ {} public static class Entry {} }",
      "public class Fn1 {}",
      "public class R {}",
      "public class Override {}",
      "public class Objects {}",
      "public class Cost$ {}",
      "@Deprecated public class Old {}",
      "@Deprecated(forRemoval = true) public class Doomed {}",
      "public class Oops extends java.io.IOException { private static final long serialVersionUID = 1; }",
      "@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) public @interface Tag {}");

  private static final List<String> PRIMITIVES =
      List.of("int", "int", "long", "double", "boolean", "char", "byte", "short", "float");
  private static final List<String> CLASSES =
      words("String String Object Integer Boolean Long Number Runnable app.Fn1 app.R app.Override"
          + " app.Objects Cost$ Old Doomed Out.Entry java.util.List java.util.Map.Entry"
          + " java.util.Date java.sql.Date");
  private static final List<String> VARIABLES = words("T U V X R Fn1 Pred Entry IntFn T2 É $T");
  private static final List<String> PARAMETERS = words(
      "a b key hash value entry hit cache outcome failure java dev app self delegate that π $x x$"
          + " Objects Descriptions MemoKeys Trace negate toString test apply boxed lock monitor"
          + " record var yield caches hash2 Object String");

  private final Random random;

  RandomTypes(Random random) {
    this.random = random;
  }

  static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  List<String> parameterNames(int count) {
    return distinct(PARAMETERS, count);
  }

  List<String> variableNames() {
    return distinct(VARIABLES, oneIn(2) ? 0 : 1 + below(3));
  }

  private List<String> distinct(List<String> pool, int count) {
    List<String> shuffled = new ArrayList<>(pool);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  /** Declarations of the variables; an {@code Integer} is within each one's erased bounds. */
  List<String> declare(List<String> names) {
    List<String> declared = new ArrayList<>();
    for (String name : names) {
      String earlier = declared.isEmpty() ? "Number" : names.get(below(declared.size()));
      String bound = pick(List.of(
          "Number",
          "Comparable<" + name + ">",
          "Number & Comparable<? super " + name + ">",
          "Object & Comparable<" + earlier + ">",
          "@Tag Object",
          "Comparable",
          earlier));
      declared.add((oneIn(10) ? "@Tag " : "") + name + (oneIn(2) ? "" : " extends " + bound));
    }
    return declared;
  }

  String any(List<String> variables) {
    return oneIn(3) ? pick(PRIMITIVES) : reference(variables, 2);
  }

  String reference(List<String> variables, int depth) {
    if (!variables.isEmpty() && oneIn(3)) {
      return (oneIn(8) ? "@Tag " : "") + pick(variables);
    } else if (depth == 0 || oneIn(2)) {
      return pick(CLASSES);
    }
    String one = argument(variables, depth - 1);
    String other = argument(variables, depth - 1);
    return switch (below(9)) {
      case 0 -> pick(PRIMITIVES) + "[]";
      case 1 -> reference(variables, depth - 1) + "[]";
      case 2 -> "String @Tag [] []";
      case 3 -> "java.util.Map.@Tag Entry<" + one + ", " + other + ">";
      case 4 -> "Out<" + one + ">.In<" + other + ">";
      case 5 -> "Out<" + one + ">.Plain$";
      case 6 -> "java.util.function.Function<" + one + ", " + other + ">";
      default -> "java.util.List<" + one + ">";
    };
  }

  private String argument(List<String> variables, int depth) {
    String type = reference(variables, depth);
    return switch (below(9)) {
      case 0 -> "?";
      case 1 -> "? extends " + type;
      case 2 -> "? super " + type;
      case 3 -> "@Tag ? extends " + type;
      default -> type;
    };
  }
}
