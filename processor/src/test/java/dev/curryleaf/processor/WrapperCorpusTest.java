package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import java.io.Externalizable;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Has a caching wrapper forward a {@link Sampling} of the libraries' public interfaces, typed and
 * raw. ecj gets neither the raw ones, whose members it erases differently, nor the deprecated ones,
 * where it calls a suppression unnecessary that javac needs.
 */
final class WrapperCorpusTest {
  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void compiles(Toolchain toolchain, @TempDir Path folder) throws Exception {
    Build build = Library.build(toolchain, folder);
    int hosts = 0;
    int seen = 0;
    for (Library library : Library.values()) {
      for (Class<?> type : library.publicClasses()) {
        if (type.isInterface()
            && !type.isAnnotation()
            && !type.isSealed()
            && seen++ % Sampling.stride(toolchain) == 0
            && (toolchain == Toolchain.JAVAC || !type.isAnnotationPresent(Deprecated.class))) {
          build.source(host(
              hosts++,
              angled(type, WrapperCorpusTest::declaration),
              type,
              angled(type, Type::getTypeName)));
          if (toolchain == Toolchain.JAVAC && type.getTypeParameters().length > 0) {
            build.source(host(hosts++, "", type, ""));
          }
        }
      }
    }
    Outcome outcome = build.compile();

    assertThat(outcome.complaints().stream()
            .filter(Outcome.Message::generated)
            .limit(30)
            .toList())
        .isEmpty();
    assertWithMessage(
            "%s",
            outcome.complaints().stream()
                .filter(m -> m.kind() == Diagnostic.Kind.ERROR)
                .toList())
        .that(outcome.succeeded())
        .isTrue();
    assertThat(outcome.generatedSources()).hasSize(hosts);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void wrapperOfAnExternalizableDrawsNoWarning(Toolchain toolchain, @TempDir Path folder)
      throws Exception {
    Build build = Library.build(toolchain, folder);
    build.source(host(0, "", Externalizable.class, ""));
    Outcome outcome = build.compile();
    assertThat(outcome.complaints().stream().filter(Outcome.Message::generated).toList())
        .isEmpty();
    assertThat(outcome.generatedSources()).hasSize(1);
  }

  private static String host(int number, String variables, Class<?> type, String arguments) {
    return "package corpus;\npublic interface Host%s%s extends %s%s {\n@dev.curryleaf.Memoized int probe();\n}"
        .formatted(number, variables, type.getCanonicalName(), arguments);
  }

  private static String angled(Class<?> type, Function<TypeVariable<?>, String> spell) {
    return type.getTypeParameters().length == 0
        ? ""
        : Stream.of(type.getTypeParameters()).map(spell).collect(joining(", ", "<", ">"));
  }

  private static String declaration(TypeVariable<?> variable) {
    return Stream.of(variable.getBounds())
        .map(bound -> bound.getTypeName().replace('$', '.'))
        .collect(joining(" & ", variable.getName() + " extends ", ""));
  }
}
