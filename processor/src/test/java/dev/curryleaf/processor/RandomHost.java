package dev.curryleaf.processor;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** A type with random methods. Every line of its source ends in {@link #tag}. */
record RandomHost(String name, Kind kind, List<RandomMethod> methods, String source) {
  enum Kind {
    CLASS,
    INTERFACE,
    RECORD,
    ENUM,
    NESTED,
    INNER
  }

  private static final String TAG = " // of ";

  static RandomHost of(RandomTypes random, int number) {
    String name = random.pick(List.of("Host", "host", "$Host")) + number;
    Kind kind = random.pick(List.of(Kind.values()));
    List<String> own = kind == Kind.ENUM ? List.of() : random.variableNames();
    List<String> ofOuter = kind == Kind.INNER ? random.variableNames() : List.of();
    List<String> variables = new ArrayList<>(own);
    variables.addAll(ofOuter);

    List<String> stems =
        RandomTypes.words("isOk has notReady größe$ hash value create cannot idle");
    List<RandomMethod> methods = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      methods.add(
          RandomMethod.of(random, random.pick(stems) + "N" + i, variables, kind == Kind.INTERFACE));
    }

    String generics = angled(random.declare(own));
    String header = switch (kind) {
      case CLASS -> "class " + name + generics + " {";
      case INTERFACE ->
        "interface " + name + generics + " { final class Impl implements " + name + " {}";
      case RECORD -> "record " + name + generics + "() {";
      case ENUM -> "enum " + name + " { ONE;";
      case NESTED -> "class " + name + " { public static class In" + generics + " {";
      case INNER ->
        "class " + name + angled(random.declare(ofOuter)) + " { public class In" + generics + " {";
    };
    String end = TAG + name + "\n";
    String source = "package app;" + end
        + "import dev.curryleaf.*; import static dev.curryleaf.processor.Trace.saw;" + end
        + (random.oneIn(15) ? "@Deprecated " : "")
        + (random.oneIn(3) ? "" : "public ")
        + header + end
        + methods.stream().map(method -> method.source() + end).collect(joining())
        + (kind == Kind.NESTED || kind == Kind.INNER ? "}}" : "}") + end;
    return new RandomHost(name, kind, methods, source);
  }

  private static String angled(List<String> variables) {
    return variables.isEmpty() ? "" : "<" + String.join(", ", variables) + ">";
  }

  String tag() {
    return TAG + name;
  }

  private boolean isMember() {
    return kind == Kind.NESTED || kind == Kind.INNER;
  }

  Class<?> type(ClassLoader loader) throws ClassNotFoundException {
    return loader.loadClass("app." + name + (isMember() ? "$In" : ""));
  }

  Class<?> companion(ClassLoader loader) throws ClassNotFoundException {
    return loader.loadClass("app." + name + (isMember() ? "_InFn" : "Fn"));
  }

  /** Whether its instances keep their own caches. */
  boolean hasMemoizedClass() {
    return kind != Kind.RECORD && kind != Kind.ENUM;
  }

  /** An instance of the type itself, or of its caching subclass or wrapper. */
  Object instance(ClassLoader loader, boolean caching) throws ReflectiveOperationException {
    Class<?> type = caching
        ? loader.loadClass("app.Memoized" + name + (isMember() ? "_In" : ""))
        : type(loader);
    return switch (kind) {
      case ENUM -> type.getEnumConstants()[0];
      case INNER -> Reflect.create(type, Reflect.create(loader.loadClass("app." + name)));
      case INTERFACE -> {
        Object plain = Reflect.create(loader.loadClass("app." + name + "$Impl"));
        yield caching
            ? Reflect.call(type.getDeclaredMethod("wrap", type(loader)), List.of(plain))
            : plain;
      }
      default -> Reflect.create(type);
    };
  }
}
