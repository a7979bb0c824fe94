package dev.curryleaf.engine.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.net.URI;
import java.util.Map;
import javax.tools.SimpleJavaFileObject;

/**
 * What a user would write for a {@link Declaration}: the annotated type, and calls to its cache.
 */
final class Source extends SimpleJavaFileObject {
  private static final String TEMPLATE = """
      package app;

      import dev.curryleaf.*;
      import dev.curryleaf.engine.harness.*;
      import dev.curryleaf.memo.Memo;
      import java.util.concurrent.*;
      import java.util.function.*;

      $kind $Things {
        $constants
        $annotation
        $modifiers $Result load(
            Object key, @NotKey CachedMethod method, @NotKey CachedMethod.Body body)
            throws $Thrown {
          return ($Result) method.run(key, body);
        }

        static boolean isKept($Value result) {
          return Judged.isKept(result);
        }

        static java.time.Duration lifetimeOf($Value result) {
          return Judged.lifetimeOf(result);
        }
      }

      public final class $ThingsCalls implements Calls {
        private final $field;

        public Object load(Object key, CachedMethod method, CachedMethod.Body body)
            throws Exception {
          return $cached.load($receiver key, method, body);
        }

        public Memo handle() {
          return $cached.loadCache();
        }

        public Object monitor() {
          return things;
        }

        public void invalidate(Object key) {
          $cached.loadCache().invalidate($receiver key);
        }

        public void invalidateIf(Predicate<Object> test) {
          $cached.loadCache().invalidateIf(($receiver key) -> test.test(key));
        }

        public java.util.Optional<?> peek(Object key) {
          return $cached.loadCache().peek($receiver key);
        }

        public void put(Object key, Object result) {
          $cached.loadCache().put($receiver key, ($Result) result);
        }
      }
      """;

  /**
   * The parts that differ by host.
   *
   * @param field declares {@code things}, which is the receiver and the monitor
   * @param cached what has the cached form
   */
  private record Parts(
      String kind,
      String constants,
      String modifier,
      String field,
      String cached,
      String receiver) {
    static Parts of(Declaration.Host host) {
      String memoized = "Memoized$Things things = ";
      return switch (host) {
        case CLASS -> new Parts("class", "", "", memoized + "new Memoized$Things()", "things", "");
        case INTERFACE ->
          new Parts(
              "interface",
              "",
              "default",
              memoized + "Memoized$Things.wrap(new $Things() {})",
              "things",
              "");
        case STATIC ->
          new Parts("class", "", "static", "Object things = $Things.class", "$ThingsFn", "");
        case RECORD ->
          new Parts("record", "", "", "$Things things = new $Things()", "$ThingsFn", "things,");
        case ENUM ->
          new Parts("enum", "ONE;", "", "$Things things = $Things.ONE", "$ThingsFn", "things,");
        case MEMOIZER -> throw new IllegalArgumentException("a Memoizer has no source");
      };
    }
  }

  private final Declaration declaration;

  Source(Declaration declaration) {
    super(URI.create("source:///app/" + typeName(declaration) + "Calls.java"), Kind.SOURCE);
    this.declaration = declaration;
  }

  /** Gives the name of the class that implements {@link Calls}, the same in every JVM. */
  static String callsClass(Declaration declaration) {
    return "app." + typeName(declaration) + "Calls";
  }

  private static String typeName(Declaration declaration) {
    return "Things" + Hashing.farmHashFingerprint64().hashString(declaration.toString(), UTF_8);
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) {
    Parts parts = Parts.of(declaration.host());
    Map<String, String> values = Map.of(
        "$kind $Things",
        parts.kind + " $Things" + (parts.kind.equals("record") ? "()" : ""),
        "$constants",
        parts.constants,
        "$annotation",
        declaration.annotation(),
        "$modifiers",
        parts.modifier + (declaration.isSynchronized() ? " synchronized" : ""),
        "$Result",
        resultType(),
        "$Value",
        declaration.returns() == Declaration.Returns.INT ? "int" : "Object",
        "$Thrown",
        declaration.isInterruptible() ? "InterruptedException" : "java.io.IOException",
        "$field",
        parts.field,
        "$cached",
        parts.cached,
        "$receiver",
        parts.receiver);
    String text = TEMPLATE;
    for (var value : values.entrySet()) {
      text = text.replace(value.getKey(), value.getValue());
    }
    return text.replace("$Things", typeName(declaration));
  }

  private String resultType() {
    return switch (declaration.returns()) {
      case OBJECT -> "Object";
      case INT -> "int";
      case FUTURE -> "CompletableFuture<Object>";
      case STAGE -> "CompletionStage<Object>";
    };
  }
}
