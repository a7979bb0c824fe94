package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts {@code @Derive} on the public classes of three libraries, or a {@link Sampling} of them. */
final class CorpusTest {
  /** One pure class of each library is in every sample, so that every sample has forms to call. */
  private static final Set<String> ALWAYS = Set.of("String", "Ints", "CharUtils");

  /** Their methods have no side effects, so their forms can be called and compared. */
  private static final Set<String> PURE =
      Set.of(("String Math StrictMath Character Integer Long Arrays BigInteger BigDecimal LocalDate"
              + " Duration Strings Ascii Ints Longs Doubles Chars IntMath LongMath ImmutableList"
              + " StringUtils CharUtils NumberUtils BooleanUtils ArrayUtils")
          .split(" ", -1));

  static Stream<Arguments> corpora() {
    return Stream.of(Library.values())
        .flatMap(library -> Stream.of(Toolchain.values()).map(each -> Arguments.of(library, each)));
  }

  @ParameterizedTest(name = "{0} with {1}")
  @MethodSource("corpora")
  void compilesAndLosesOnlyWhatItMust(Library library, Toolchain toolchain, @TempDir Path folder)
      throws Exception {
    List<Class<?>> all = library.publicClasses();
    List<Class<?>> classes = IntStream.range(0, all.size())
        .filter(i ->
            i % Sampling.stride(toolchain) == 0 || ALWAYS.contains(all.get(i).getSimpleName()))
        .<Class<?>>mapToObj(all::get)
        .toList();
    Outcome outcome = compile(classes, toolchain, folder);

    Map<Fate, Integer> counts = new EnumMap<>(Fate.class);
    List<String> wrong = new ArrayList<>();
    int called = 0;
    try (URLClassLoader loader = outcome.loader()) {
      for (Class<?> type : classes) {
        Map<Fate.Key, Method> forms = Stream.of(
                loader.loadClass("corpus." + hostOf(type) + "Fn").getDeclaredMethods())
            .collect(toMap(Fate.Key::of, form -> form));
        for (Map.Entry<Method, Fate> entry : Fate.ofMethodsIn(type).entrySet()) {
          Method method = entry.getKey();
          Fate fate = entry.getValue();
          counts.merge(fate, 1, Integer::sum);
          if (fate != Fate.NO_OPERAND && fate != Fate.UNCALLABLE) {
            Method form = forms.get(Fate.Key.ofFinalForm(method));
            if ((form != null) != (fate == Fate.FINAL_FORM)) {
              wrong.add(method + " should have " + fate);
            } else if (form != null && canCall(method)) {
              compare(method, form);
              called++;
            }
          }
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s with %s on JDK %d: %d classes, %s, %d forms called%n",
        library,
        toolchain,
        Runtime.version().feature(),
        classes.size(),
        counts,
        called);
    assertThat(wrong).isEmpty();
    assertThat(counts.get(Fate.FINAL_FORM)).isGreaterThan(classes.size());
    assertThat(called).isAtLeast(classes.size() == all.size() ? 50 : 10);
  }

  private static Outcome compile(List<Class<?>> classes, Toolchain toolchain, Path folder)
      throws IOException, ClassNotFoundException {
    Build build = Library.build(toolchain, folder);
    for (Class<?> type : classes) {
      build.file(
          "corpus/" + hostOf(type) + ".java",
          "package corpus;\n/** Forms. */\n@dev.curryleaf.Derive(from = %s.class)\npublic interface %s {}\n"
              .formatted(type.getCanonicalName(), hostOf(type)));
    }
    Outcome outcome = build.compile();
    // Naming a deprecated class is warned of. Suppressing that could hide the forms' own warnings.
    assertThat(outcome.complaints().stream()
            .filter(m -> !(m.line().contains("Derive(from") && m.text().contains("deprecated")))
            .limit(30)
            .toList())
        .isEmpty();
    assertWithMessage("%s", outcome.output()).that(outcome.succeeded()).isTrue();
    return outcome;
  }

  private static String hostOf(Class<?> type) {
    return type.getCanonicalName().replace('.', '_');
  }

  private static boolean canCall(Method method) {
    return PURE.contains(method.getDeclaringClass().getSimpleName())
        && !method.getName().matches("shuffle|.*Prime")
        && !method.getReturnType().getName().matches(".*(Stream|[iI]terator|Comparator|Builder)")
        && !operandsFor(method).contains(null);
  }

  private static void compare(Method method, Method form) throws ReflectiveOperationException {
    Object expected = Reflect.resultOf(() -> Reflect.call(method, operandsFor(method)));
    List<Object> subjectLast = operandsFor(method);
    subjectLast.add(subjectLast.remove(0));
    Object actual = Reflect.resultOf(() -> Reflect.callForm(form, subjectLast));
    assertWithMessage("%s", method)
        .that(Arrays.deepToString(new Object[] {actual}))
        .isEqualTo(Arrays.deepToString(new Object[] {expected}));
  }

  /** They differ by position, so that a form which mixes them up gets another result. */
  private static List<Object> operandsFor(Method method) {
    List<Object> operands = new ArrayList<>();
    for (Class<?> type : Reflect.operandTypes(method)) {
      int n = operands.size() + 1;
      String text = "banana split".substring(n % 6, 12 - n % 6);
      Map<Class<?>, Object> samples = Map.ofEntries(
          Map.entry(int.class, n),
          Map.entry(long.class, 7L * n),
          Map.entry(double.class, 1.5 * n),
          Map.entry(float.class, 2.5f * n),
          Map.entry(char.class, (char) ('a' + n)),
          Map.entry(boolean.class, n % 2 == 0),
          Map.entry(int[].class, new int[] {3, n, 2, 9}),
          Map.entry(String.class, text),
          Map.entry(CharSequence.class, text),
          Map.entry(Object.class, text),
          Map.entry(BigInteger.class, BigInteger.valueOf(100 - 9L * n)),
          Map.entry(BigDecimal.class, BigDecimal.valueOf(100 - 9L * n, 1)),
          Map.entry(LocalDate.class, LocalDate.ofYearDay(2000, 9 * n)),
          Map.entry(Duration.class, Duration.ofMinutes(n)));
      operands.add(samples.get(type));
    }
    return operands;
  }
}
