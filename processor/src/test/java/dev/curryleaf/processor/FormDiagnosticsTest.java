package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Toolchain.class)
final class FormDiagnosticsTest {
  @Parameter
  Toolchain toolchain;

  @TempDir
  Path folder;

  @Test
  void methodsThatCannotBeCalled() throws IOException {
    Misuse.of("""
            abstract class Wrong {
              private static class Secret {}
              @Curried private static int hidden(int a) { return a; }
              @Curried static int leaks(java.util.List<Secret> all) { return 0; }
              @Curried Wrong(int size) {}
              @Curried static int constant() { return 1; }
              private static class Inside {
                @Predicates static boolean isIn(int a) { return true; }
              }
            }
            """)
        .error(
            "hidden(",
            "private-method",
            "hidden(int) is private, so generated code cannot call it; make it package-private or wider")
        .error(
            "leaks(",
            "inaccessible-type",
            "leaks(List) needs the type Wrong.Secret, which generated code in this package cannot see; make that type visible to the package")
        .error(
            "isIn(",
            "inaccessible-type",
            "isIn(int) needs the type Wrong.Inside, which generated code in this package cannot see; make that type visible to the package")
        .error(
            "Wrong(int",
            "not-instantiable",
            "Wrong(int) is the constructor of an abstract class or an enum, so generated code cannot call it; annotate a static factory method instead")
        .error(
            "constant(",
            "no-operands",
            "constant() has no receiver and no parameter to supply; add one, or remove the annotation")
        .check(toolchain, folder);
  }

  @Test
  void methodsOfOtherLanguages() throws IOException {
    Path library = new Build(toolchain, folder.resolve("library"))
        .source(
            "package lib; public class Base { @dev.curryleaf.Memoized public int impor_() { return 0; } }")
        .compile()
        .classes();
    // Kotlin and Scala can give a method a name that Java reserves.
    Path file = library.resolve("lib/Base.class");
    Files.writeString(
        file, Files.readString(file, ISO_8859_1).replace("impor_", "import"), ISO_8859_1);

    Misuse.of("class Heir extends lib.Base { @Memoized int own() { return 1; } }")
        .note(
            "class Heir",
            "inherited-not-cached",
            "Heir leaves an inherited @Memoized method uncached, because import() is a preview API or has no fixed Java signature; wrap the call in a method of your own and annotate that")
        .check(new Build(toolchain, folder).classPath(library));
  }

  @Test
  void annotationsThatDoNotFit() throws IOException {
    Misuse.of("""
            class Wrong {
              @Predicates @Flipped static String both(int a) { return ""; }
              @Curried static int twice(
                  @Subject int first,
                  @Subject int second) { return 0; }
            }
            """)
        .error(
            "both(",
            "not-boolean",
            "@Predicates needs a boolean or Boolean result, and both(int) returns String; change the result, or use @Curried")
        .error(
            "both(",
            "nothing-to-flip",
            "@Flipped needs two operands, counting the receiver, and both(int) has fewer; remove @Flipped")
        .error(
            "int second",
            "several-subjects",
            "twice has more than one @Subject; keep it on the parameter to be supplied last")
        .check(toolchain, folder);
  }

  @Test
  void recordComponents() throws IOException {
    assumeTrue(toolchain == Toolchain.JAVAC, "ecj gives no position to a record or its components");
    Misuse.of("record Wrong(String name,\n@Predicates int age) {}")
        .error(
            "int age",
            "not-boolean",
            "@Predicates needs a boolean or Boolean result, and age() returns int; change the result, or use @Curried")
        .check(toolchain, folder);
  }

  @Test
  void badNames() throws IOException {
    Misuse.of("""
            @Flipped(name = "all") @Companion("record") class Wrong {
              @Curried(name = "100% $L\\n*/") static int odd(int a) { return a; }
              @Predicates(negation = "class") static boolean keyword(int a) { return true; }
              @Curried(name = "a") @Predicates(name = "b") static boolean torn(int a) { return true; }
              @Predicates(negation = "same") static boolean same(int a) { return true; }
            }
            """)
        .error(
            "class Wrong",
            "name-on-type",
            "'name' on a type would give all its methods one name; put it on the method that you mean")
        .error(
            "class Wrong",
            "invalid-name",
            "\"record\" cannot be the name of a Java class; use an identifier that is not a reserved word")
        .error(
            "odd(",
            "invalid-name",
            "\"100% $L\\u000a*/\" cannot be the name of a Java method; use an identifier that is not a reserved word")
        .error(
            "keyword(",
            "invalid-name",
            "\"class\" cannot be the name of a Java method; use an identifier that is not a reserved word")
        .error(
            "torn(",
            "conflicting-names",
            "@Curried names the forms \"a\" and @Predicates names them \"b\"; give the name once")
        .error(
            "same(",
            "negation-is-name",
            "the negation of \"same\" is given that same name; choose another negation")
        .check(toolchain, folder);
  }

  @Test
  void lostFinalForms() throws IOException {
    String fix = "; set name = \"...\" on the annotation to rename its forms";
    Misuse.of("""
            class Wrong {
              @Curried static int pick(int a, int b) { return a; }
              @Curried static int pick(int a, String b) { return a; }
              @Curried static String toString(int a) { return ""; }
            }
            """)
        .error(
            "int a, int b",
            "form-clash",
            "pick(int, int) cannot have its form pick(int), which clashes with a form of pick(int, String)"
                + fix)
        .error(
            "String b",
            "form-clash",
            "pick(int, String) cannot have its form pick(int), which clashes with a form of pick(int, int)"
                + fix)
        .error(
            "toString(",
            "form-clash",
            "toString(int) cannot have its form toString(), which clashes with Object.toString()"
                + fix)
        .check(toolchain, folder);
  }

  @Test
  void wholeClassesGetNotesOnly() throws IOException {
    Outcome outcome = Misuse.of("""
                @Curried class Sizes {
                  static int size(String text) { return 0; }
                  static int size(int[] array) { return 0; }
                }
                """, "@Predicates class Bare { int count() { return 0; } }")
        .note(
            "class Sizes",
            "forms-left-out",
            "clashes leave SizesFn without a final form for size(String), size(int[]); to get one, annotate the method, or a method that calls it, with a name of its own")
        .note(
            "class Bare",
            "nothing-fits",
            "no method fits the annotations on Bare, so its companion is empty; add a method that fits, or remove them")
        .check(toolchain, folder);
    assertThat(outcome.succeeded()).isTrue();
    assertThat(outcome.source("app.SizesFn")).contains("<li>{@code size(int[])}");
  }

  @Test
  void warnings() throws IOException {
    Misuse.of("""
            class Unclear {
              @Predicates static boolean isAbove(int a, int b) { return a > b; }
              @Predicates static boolean isLonger(String a, int b) { return true; }
              @Predicates boolean isBetween(int a, int b) { return true; }
              static int plain(@Subject int forgotten) { return 0; }
              @Flipped static int turned(@Subject int idle, int other) { return 0; }
            }
            """, "@Companion(\"Nothing\") class Empty {}")
        .warning(
            "isAbove(",
            "unclear-subject",
            "isAbove(int, int) could be testing its first parameter or its last, as they have the same type, and the last is assumed; mark the tested one with @Subject")
        .warning(
            "forgotten",
            "unused-subject",
            "@Subject does nothing here, since plain gets no forms; add @Curried or @Predicates, or remove @Subject")
        .warning(
            "class Empty",
            "unused-companion",
            "@Companion does nothing here, since Empty has nothing to put in a companion; annotate one of its methods, or remove @Companion")
        .check(toolchain, folder);
  }

  @Test
  void derivedNames() throws IOException {
    String fix =
        "; list one overload that has an operand and no clash, or wrap it in a method of your own. The choices are: ";
    Misuse.of("""
            @Derive(from = int[].class)
            @Derive(from = Runnable.class, methods = "walk")
            @Derive(from = Math.class, methods = "pow(int)")
            @Derive(from = Character.class, methods = "isDigit")
            @Derive(from = System.class, methods = "gc")
            class Wrong {}
            """)
        .error(
            "class Wrong",
            "derive-not-a-class",
            "@Derive cannot take methods from int[]; name a class or an interface")
        .error(
            "class Wrong",
            "derive-unknown-method",
            "Runnable has no public method \"walk\"; choose from: run")
        .error(
            "class Wrong",
            "derive-unknown-method",
            "Math has no public method \"pow(int)\"; choose from: pow(double, double)")
        .error(
            "class Wrong",
            "derive-no-form",
            "\"isDigit\" of Character gets no final form, because isDigit() clashes with a form of isDigit(int)"
                + fix + "isDigit(char), isDigit(int)")
        .error(
            "class Wrong",
            "derive-no-form",
            "\"gc\" of System gets no final form, because it has no operand" + fix + "gc()")
        .check(toolchain, folder);
  }

  @Test
  void takenFileNamesStopNoOtherClass() throws IOException {
    String fix = "; choose another name with @Companion(\"...\")";
    Outcome outcome = Misuse.of(
            "class A { static class B { @Curried int one() { return 1; } } }",
            "class A_B { @Curried int two() { return 2; } }",
            "class Mine { @Curried int three() { return 3; } }",
            "class MineFn {}",
            "class Fine { @Curried int four() { return 4; } }")
        .error(
            "one()",
            "name-taken",
            "the generated class app.A_BFn would clash with the one generated for app.A_B" + fix)
        .error(
            "two()",
            "name-taken",
            "the generated class app.A_BFn would clash with the one generated for app.A.B" + fix)
        .error(
            "three()",
            "name-taken",
            "the generated class app.MineFn would clash with a class of that name" + fix)
        .check(toolchain, folder);
    assertThat(outcome.source("app.FineFn")).contains("four()");
  }

  @Test
  void operandsAreLimited() throws IOException {
    String ints = String.join(", ", Collections.nCopies(33, "int"));
    Misuse.of("class Wide {\n" + method("fits", 32) + method("overflows", 33) + "}")
        .error(
            "overflows",
            "too-many-operands",
            "overflows(" + ints
                + ") has 33 operands and the limit is 32; group some of its parameters in a record")
        .check(toolchain, folder);
  }

  @Test
  void companionsAreLimited() throws IOException {
    Misuse.of("class Huge {\n"
            + IntStream.range(0, 30).mapToObj(i -> method("m" + i, 32)).collect(joining()) + "}")
        .error(
            "class Huge",
            "companion-too-large",
            "the forms of Huge are too many for one class file; spread the methods over several classes")
        .check(toolchain, folder);
  }

  private static String method(String name, int arity) {
    String parameters = IntStream.range(0, arity).mapToObj(i -> "int p" + i).collect(joining(", "));
    return "@Curried static int " + name + "(" + parameters + ") { return 0; }\n";
  }
}
