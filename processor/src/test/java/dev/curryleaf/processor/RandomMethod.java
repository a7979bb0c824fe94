package dev.curryleaf.processor;

import java.util.ArrayList;
import java.util.List;

/**
 * An annotated method whose body tells {@link Trace} what it was given.
 *
 * @param subject the parameter marked as such, or -1
 * @param keys the parameters that are not marked {@code @NotKey}
 */
record RandomMethod(
    String name,
    boolean curried,
    boolean predicates,
    boolean flipped,
    boolean memoized,
    int subject,
    List<Integer> keys,
    String source) {
  private static final List<String> EXCEPTIONS = RandomTypes.words(
      "Oops java.io.IOException InterruptedException Exception Throwable IllegalStateException"
          + " java.io.EOFException");
  private static final List<String> SETTINGS = List.of(
      "",
      "",
      "(maxSize = 9)",
      "(expireAfterWrite = \"1d\", stats = true)",
      "(cacheNulls = true)",
      "(refreshAfterWrite = \"1d\")");

  static RandomMethod of(
      RandomTypes random, String name, List<String> ofClass, boolean inInterface) {
    boolean isStatic = random.oneIn(2);
    List<String> own = new ArrayList<>(random.variableNames());
    List<String> declared = random.declare(own);
    if (!isStatic) {
      own.addAll(ofClass);
    }
    List<String> thrown = new ArrayList<>();
    while (random.oneIn(4)) {
      thrown.add(random.pick(EXCEPTIONS));
    }
    if (random.oneIn(8)) {
      declared.add("Ex extends " + random.pick(List.of("Exception", "Throwable", "Oops")));
      thrown.add("Ex");
    }

    List<String> names = random.parameterNames(random.below(5) + (isStatic ? 1 : 0));
    boolean predicates = random.oneIn(3);
    boolean flipped = names.size() > (isStatic ? 1 : 0) && random.oneIn(3);
    boolean memoized = random.oneIn(3);
    boolean curried = !(predicates || flipped || memoized) || random.oneIn(2);
    int subject = (curried || predicates) ? random.below(names.size() + 1) - 1 : -1;
    String result = !memoized && random.oneIn(8) ? "void" : random.any(own);
    if (predicates && !random.oneIn(60)) {
      result = random.pick(List.of("boolean", "boolean", "Boolean"));
    }

    List<String> parameters = new ArrayList<>();
    List<Integer> keys = new ArrayList<>();
    boolean varargs = !names.isEmpty() && random.oneIn(5);
    for (int i = 0; i < names.size(); i++) {
      boolean key = !memoized || !random.oneIn(6);
      if (key) {
        keys.add(i);
      }
      parameters.add((i == subject ? "@Subject " : "")
          + (key ? "" : "@NotKey ")
          + random.any(own)
          + (varargs && i == names.size() - 1 ? "... " : " ")
          + names.get(i));
    }

    String scope = isStatic ? "static " : inInterface ? "default " : "";
    String source = (curried ? "@Curried " : "")
        + (predicates ? "@Predicates " : "")
        + (flipped ? "@Flipped " : "")
        + (memoized ? "@Memoized" + random.pick(SETTINGS) + " " : "")
        + (random.oneIn(12) ? "@Deprecated(forRemoval = " + random.oneIn(2) + ") " : "")
        + (varargs && isStatic && random.oneIn(2) ? "@SafeVarargs " : "")
        + (inInterface ? "" : random.pick(List.of("", "public ", "protected ", "synchronized ")))
        + scope
        + (declared.isEmpty() ? "" : "<" + String.join(", ", declared) + "> ")
        + "%s %s(%s)".formatted(result, name, String.join(", ", parameters))
        + (thrown.isEmpty() ? "" : " throws " + String.join(", ", thrown))
        + " { %s }".formatted(body(result, names));
    if (!parameters.isEmpty() && parameters.get(0).matches("(int|char|byte|String) .*")) {
      source += decoy(scope, name, names.size());
    }
    return new RandomMethod(name, curried, predicates, flipped, memoized, subject, keys, source);
  }

  private static String body(String result, List<String> names) {
    String call = "saw(new Object[] {" + String.join(", ", names) + "})";
    return switch (result) {
      case "void" -> call + ";";
      case "boolean", "Boolean" -> "return " + call + " % 2 == 0;";
      case "String", "Object" -> "return \"r\" + " + call + ";";
      case "int", "long", "double", "char", "byte", "short", "float" ->
        "return (" + result + ") " + call + ";";
      default -> call + "; return null;";
    };
  }

  /** An overload that a form would reach if it passed an operand boxed or widened. */
  private static String decoy(String scope, String name, int arity) {
    List<String> parameters = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      parameters.add("Object p" + i);
    }
    return " %sRuntimeException %s(%s) { throw new AssertionError(); }"
        .formatted(scope, name, String.join(", ", parameters));
  }
}
