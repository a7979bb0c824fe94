package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard sees each kind of break, and only those. */
final class ApiGuardTest {
  @TempDir
  Path folder;

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      class A { public void f() {} }                        | class A {}
      class A { protected void f() {} }                     | class A { void f() {} }
      class A { public void f() {} }                        | class A { public final void f() {} }
      class A { public void f() {} }                        | class A { public static void f() {} }
      class A { public void f() {} }                        | class A { public void f() throws Exception {} }
      class A { public <T> void f() {} }                    | class A { public <T> void f() throws Exception {} }
      class A { public void f(int... x) {} }                | class A { public void f(int[] x) {} }
      class A { public void f(Class<?> x) {} }              | class A { public void f(Class<Object> x) {} }
      class A { public Class<Long> x; }                     | class A { public Class<Byte> x; }
      class A { public static final int X = 1; }            | class A { public static final int X = 2; }
      class A { public static class B {} }                  | class A { public class B {} }
      class A {}                                            | final class A {}
      class A {}                                            | class A { private A() {} }
      class A<T> {}                                         | class A<T extends Number> {}
      class A implements Cloneable {}                       | class A {}
      class A extends ThreadLocal<Long> {}                  | class A extends ThreadLocal<Byte> {}
      class A extends B {} class B { public int x; }        | class A extends B {} class B {}
      interface A {}                                        | interface A { void f(); }
      interface A { default void f() {} }                   | interface A { void f(); }
      interface A { record B() implements A {} }            | sealed interface A { record B() implements A {} }
      enum A { X }                                          | enum A { X, Y }
      record A(int x, long y) {}                            | record A(long y, int x) {}
      @interface A { int x() default 1; }                   | @interface A { int x() default 2; }
      @interface A {}                                       | @interface A { int x(); }
      @Target({TYPE, FIELD}) @interface A {}                | @Target(TYPE) @interface A {}
      """)
  void breakFailsEvenWhenRefreshing(String before, String after) throws IOException {
    Path file = released(before);
    String listed = Files.readString(file);
    assertThat(ApiGuard.check(file, api(after), true).orElseThrow()).contains("removed or changed");
    assertThat(Files.readString(file)).isEqualTo(listed);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      class A {}                     | class A { public void f() {} }
      class A {}                     | class A implements Cloneable {}
      interface A {}                 | interface A { default void f() {} }
      @interface A {}                | @interface A { int x() default 1; }
      @Target(TYPE) @interface A {}  | @Target({TYPE, FIELD}) @interface A {}
      """)
  void additionAsksForARefresh(String before, String after) throws IOException {
    Path file = released(before);
    Listing api = api(after);
    assertThat(ApiGuard.check(file, api, false).orElseThrow()).contains("-Dapi.update");
    assertThat(ApiGuard.check(file, api, true)).isEmpty();
    assertThat(ApiGuard.check(file, api, false)).isEmpty();
  }

  @Test
  void insidesMayChange() throws IOException {
    Path file = released("class A { public void f(int x) {} }");
    Listing api = api("""
        class A extends B {
          static final Object X = new Object() { public void g() {} };
          public synchronized void f(int y) {}
          private static class C { public static class D {} }
        }
        class B {}
        """);
    assertThat(ApiGuard.check(file, api, false)).isEmpty();
  }

  private Path released(String declaration) throws IOException {
    return Files.writeString(folder.resolve("api.txt"), api(declaration).toString());
  }

  private Listing api(String declaration) throws IOException {
    Path build = Files.createTempDirectory(folder, "build");
    Files.writeString(
        build.resolve("A.java"),
        "import static java.lang.annotation.ElementType.*; import java.lang.annotation.*; public "
            + declaration);
    Javac.compile(build, build, "-proc:none");
    return ApiReader.ofLibrary(ClassFiles.under(build));
  }
}
