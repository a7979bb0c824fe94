package dev.curryleaf.processor;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plug-in's checks of keys, results and classes. Other lines must stay silent. */
final class PluginDeclarationsTest {
  @TempDir
  Path folder;

  private static String identity(String method, String type) {
    return "the key key of " + method + " has the type " + type
        + ", which has no equals, so an equal"
        + " instance misses and a changed one gets an old result; use a type with equals, such as"
        + " a record or a String, or mark the parameter @NotKey";
  }

  private static String usedUp(String method, String type) {
    return method + " caches its " + type
        + ", which the first caller uses up; return a list, a byte array or other data instead";
  }

  private static String lazy(String method, String type) {
    return method + " caches its " + type + ", which redoes the work for each subscriber; return a"
        + " CompletableFuture, or end the chain with an operator such as cache()";
  }

  @Test
  void keysWithoutEquals() throws IOException {
    Misuse.of("""
            import java.util.*;
            import java.util.concurrent.atomic.*;
            class Search {
              static final class Query {}
              static final class Overloaded { boolean equals(String other) { return true; } }
              static final class Built { static final Built NONE = of(0); private Built() {} static Built of(int n) { return new Built(); } }
              @Memoized int own(Query key) { return 0; }
              @Memoized static int text(StringBuilder key) { return 0; }
              @Memoized int atomic(AtomicInteger key) { return 0; }
              @Memoized int overloaded(Overloaded key) { return 0; }
              @Memoized int built(Built key) { return 0; }

              static class Open {}
              static final class Heir extends ArrayList<String> { private static final long serialVersionUID = 1; }
              static final class Constants { static final Constants ONE = new Constants(); private Constants() {} }
              record Point(int x) {}
              @Memoized int sound(Open a, Heir b, Constants c, Point d, Query[] e, @NotKey Query f) { return 0; }
              @Memoized <T> int ofJdk(T a, Class<?> b, Thread.State c, Currency d, List<String> e, String f, Object g) { return 0; }
              @Memoized int meant(@SuppressWarnings("curryleaf:identity-key") Query key) { return 0; }
              int uncached(Query key) { return 0; }
            }
            """)
        .note("own(", "identity-key", identity("own(Search.Query)", "Search.Query"))
        .note("text(", "identity-key", identity("text(StringBuilder)", "StringBuilder"))
        .note("atomic(", "identity-key", identity("atomic(AtomicInteger)", "AtomicInteger"))
        .note(
            "overloaded(",
            "identity-key",
            identity("overloaded(Search.Overloaded)", "Search.Overloaded"))
        .note("built(", "identity-key", identity("built(Search.Built)", "Search.Built"))
        .check(Toolchain.JAVAC, folder);
  }

  @Test
  void resultsThatAreUsedUp() throws IOException {
    Misuse.of("""
            import java.io.*;
            import java.nio.ByteBuffer;
            import java.util.*;
            import java.util.concurrent.*;
            interface Files {
              @Memoized Optional<InputStream> optional();
              @Memoized Map<String, List<? extends Reader>> deep();
              @Memoized Iterator<?>[] array();
              @Memoized CompletableFuture<ByteBuffer> future();
              @Memoized java.sql.ResultSet rows();
              @Memoized java.nio.channels.FileChannel channel();
              interface Streams extends List<java.util.stream.IntStream> {}
              @Memoized Streams subtype();
              record Upload(@Memoized ByteBuffer bytes) {}

              interface Node extends List<Node> {}
              @Memoized Node tree();
              @Memoized Callable<InputStream> opener();
              @Memoized List<Class<? extends Reader>> kinds();
              @Memoized List<? super Reader> anything();
              @Memoized javax.sql.rowset.CachedRowSet rewindable();
              @Memoized java.nio.file.Path path();
            }
            """)
        .note("optional(", "used-up-result", usedUp("optional()", "InputStream"))
        .note("deep(", "used-up-result", usedUp("deep()", "Reader"))
        .note("array(", "used-up-result", usedUp("array()", "Iterator<?>"))
        .note("future(", "used-up-result", usedUp("future()", "ByteBuffer"))
        .note("rows(", "used-up-result", usedUp("rows()", "ResultSet"))
        .note("channel(", "used-up-result", usedUp("channel()", "FileChannel"))
        .note("subtype(", "used-up-result", usedUp("subtype()", "IntStream"))
        .note("Upload(", "used-up-result", usedUp("bytes()", "ByteBuffer"))
        .check(Toolchain.JAVAC, folder);
  }

  @Test
  void lazyResults() throws IOException {
    Misuse.of("""
            import io.reactivex.rxjava3.core.*;
            import io.smallrye.mutiny.*;
            import java.util.concurrent.*;
            import reactor.core.publisher.*;
            class Feeds {
              @Memoized Flow.Publisher<String> flow() { return s -> s.onComplete(); }
              @Memoized Mono<String> mono() { return Mono.just("id").map(String::trim); }
              @Memoized Flux<String> flux(boolean none) { if (none) { return Flux.empty(); } return Flux.never(); }
              @Memoized Single<String> single() { return Single.fromCallable(() -> ""); }
              @Memoized Observable<String> observable() { return Observable.never(); }
              @Memoized Uni<String> uni() { return Uni.createFrom().item(() -> ""); }
              @Memoized Multi<String> multi() { return Multi.createFrom().nothing(); }

              @Memoized Mono<String> kept() { return Mono.fromCallable(() -> "").cache(); }
              @Memoized Mono<String> eager() { return Mono.just("done"); }
              @Memoized Single<String> keptToo() { var work = Single.fromCallable(() -> "").cache(); return work; }
              @Memoized Uni<String> memoized() { return Uni.createFrom().item(() -> "").memoize().indefinitely(); }
              @Memoized SubmissionPublisher<String> topic() { return new SubmissionPublisher<>(); }
              @Memoized io.reactivex.rxjava3.subjects.PublishSubject<String> subject() { return null; }
            }
            """)
        .note("flow(", "lazy-result", lazy("flow()", "Flow.Publisher<String>"))
        .note("mono(", "lazy-result", lazy("mono()", "Mono<String>"))
        .note("flux(", "lazy-result", lazy("flux(boolean)", "Flux<String>"))
        .note("single(", "lazy-result", lazy("single()", "Single<String>"))
        .note("observable(", "lazy-result", lazy("observable()", "Observable<String>"))
        .note("uni(", "lazy-result", lazy("uni()", "Uni<String>"))
        .note("multi(", "lazy-result", lazy("multi()", "Multi<String>"))
        .check(new Build(Toolchain.JAVAC, folder)
            .options("-Xlint:-classfile")
            .classPath(
                Build.locationOf(reactor.core.publisher.Mono.class),
                Build.locationOf(org.reactivestreams.Publisher.class),
                Build.locationOf(io.reactivex.rxjava3.core.Single.class),
                Build.locationOf(io.smallrye.mutiny.Uni.class)));
  }

  @Test
  void emptyOptionals() throws IOException {
    String kept = " has cacheNulls = false, but an empty Optional is not null and is kept;"
        + " write keepIf = \"isPresent\"";
    Misuse.of("""
            import java.util.*;
            import java.util.concurrent.*;
            interface Emails {
              @Memoized(cacheNulls = false) Optional<String> plain();
              @Memoized(cacheNulls = false) CompletableFuture<OptionalInt> future();
              @Memoized Optional<String> keepsAll();
              @Memoized(cacheNulls = false, keepIf = "isPresent") Optional<String> fixed();
              @Memoized(cacheNulls = false) String nullable();
            }
            """)
        .note("plain(", "empty-is-kept", "plain()" + kept)
        .note("future(", "empty-is-kept", "future()" + kept)
        .check(Toolchain.JAVAC, folder);
  }

  @Test
  void equalsByClass() throws IOException {
    Misuse.of("""
            class Values {
              static class Strict {
                @Memoized int get() { return 1; }
                public boolean equals(Object o) { return o != null && getClass() == o.getClass(); }
              }
              static class Literal {
                @Memoized int get() { return 1; }
                public boolean equals(Object other) { return other.getClass() == Literal.class; }
              }
              static class OfAField {
                Object field = "";
                @Memoized int get() { return 1; }
                public boolean equals(Object o) { return o instanceof OfAField f && f.field.getClass() == field.getClass(); }
              }
              static class OnlyStatic {
                @Memoized static int get() { return 1; }
                public boolean equals(Object any) { return getClass() == any.getClass(); }
              }
            }
            """)
        .note(
            "o != null",
            "equals-by-class",
            "equals compares getClass(), so no Values.Strict equals a MemoizedValues_Strict;"
                + " test with instanceof instead")
        .note(
            "Literal.class",
            "equals-by-class",
            "equals compares getClass(), so no Values.Literal equals a MemoizedValues_Literal;"
                + " test with instanceof instead")
        .check(new Build(Toolchain.JAVAC, folder).options("-Xlint:-overrides"));
  }

  @Test
  void annotationsInLocalClasses() throws IOException {
    String unseen = " does nothing in a local or anonymous class, which processors are not shown;"
        + " move the code to a top-level or member class";
    Misuse.of("""
            class Outer {
              Object field = new Object() { @Memoized int anonymous(StringBuilder key) { return 0; } };
              void method() {
                @dev.curryleaf.Curried record Local(int a) {}
                class Editor { @Invalidates("get") void edit() {} }
                record Flag(@Predicates boolean on) {}
                record Compact(@Memoized int n) { Compact {} }
                Runnable lambda = () -> { class Deep { class Member { @Flipped void member(int a) {} } } };
                @SuppressWarnings("curryleaf:local-class") class Meant { @Curried void f(int a) {} }
              }
              enum Mode { ON { @Predicates boolean constant() { return true; } } }
              static class Member2 { @Curried int seen() { return 0; } }
            }
            """)
        .beside(
            "package other; class Other { @interface Curried {} Object o = new Object() { @Curried void theirs() {} }; }")
        .warning("anonymous(", "local-class", "@Memoized" + unseen)
        .warning("record Local", "local-class", "@Curried" + unseen)
        .warning("class Editor", "local-class", "@Invalidates" + unseen)
        .warning("record Flag", "local-class", "@Predicates" + unseen)
        .warning("record Compact", "local-class", "@Memoized" + unseen)
        .warning("member(", "local-class", "@Flipped" + unseen)
        .warning("constant(", "local-class", "@Predicates" + unseen)
        .check(Toolchain.JAVAC, folder);
  }
}
