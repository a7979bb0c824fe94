package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** How a source was saved, and where it is built, change nothing in what is generated. */
@ParameterizedClass
@EnumSource(Toolchain.class)
final class SameOutputTest {
  private static final String SOURCE = """
      package app;
      import dev.curryleaf.*;
      class Items {
        /**
         * Whether the μέγεθος is
         * small. More follows.
         */
        @Curried @Predicates
        static boolean idle(@Subject int π, long limit) { return π < limit; }

        @Predicates @Memoized(expireAfterWrite = "1000 MS", maxSize = 12345)
        static boolean μικρό(int index) { return true; }

        @Curried @Memoized
        int index(int id) { return id; }
      }
      """;

  @Parameter
  Toolchain toolchain;

  @TempDir
  Path folder;

  private int builds;

  private Map<String, String> generate(Charset encoding, UnaryOperator<String> save)
      throws IOException {
    return new Build(toolchain, folder.resolve("build" + builds++))
        .encoding(encoding)
        .source(save.apply(SOURCE))
        .compile()
        .clean()
        .generatedSources();
  }

  private Map<String, String> generate() throws IOException {
    return generate(StandardCharsets.UTF_8, text -> text);
  }

  @Test
  void lineEndsTabsAndEncodings() throws IOException {
    Map<String, String> expected = generate();
    Charset utf8 = StandardCharsets.UTF_8;

    assertThat(generate(utf8, text -> text.replace("\n", "\r\n"))).isEqualTo(expected);

    assertThat(generate(utf8, text -> text.replace("  ", "\t"))).isEqualTo(expected);
    assertThat(generate(utf8, text -> text.replace("π", "\\u03c0"))).isEqualTo(expected);
    assertThat(generate(Charset.forName("ISO-8859-7"), text -> text)).isEqualTo(expected);
    assertThat(generate(Charset.forName("windows-1253"), text -> text)).isEqualTo(expected);
  }

  @Test
  void locales() throws IOException {
    Map<String, String> expected = generate();
    assertThat(expected.get("app/ItemsFn.java")).contains(" notIdle(");
    Locale usual = Locale.getDefault();
    try {
      for (String tag : new String[] {"tr-TR", "ar-EG-u-nu-arab"}) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(generate()).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void classFilesHaveNamesThatAnySystemCanStore() throws IOException {
    Outcome outcome = new Build(toolchain, folder).source(SOURCE).compile().clean();

    assertThat(String.join(" ", outcome.classNames())).matches("\\p{ASCII}+");
  }
}
