package dev.curryleaf.examples;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Java blocks of one Markdown page, as source files of one package. A block may start with
 * imports, and has type declarations, then statements.
 */
record DocPage(Map<String, String> sources, List<Script> scripts) {
  /**
   * The statements of one block, as a class with {@code run(BiConsumer, PrintStream)}.
   *
   * @param results the comments that follow statements; {@code run} gives the consumer the value of
   *     each such statement, with the comment's index
   * @param output the text block that comes straight after the code, if there is one
   */
  record Script(
      String className, List<String> results, @Nullable String output) {}

  private static final String PACKAGE = "com.example";
  private static final Pattern BLOCK = Pattern.compile(
      "^```java\n(.*?)^```(?:\n\n```text\n(.*?)^```)?", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern IMPORT = Pattern.compile("^import .*\n", Pattern.MULTILINE);
  private static final Pattern DECLARATION = Pattern.compile(
      "^(?:[@a-z][^\n{=]* |@[^\n]*\\) )?(?:class|interface|record|enum) (\\w+)", Pattern.MULTILINE);
  private static final Pattern END_OF_DECLARATION =
      Pattern.compile("^(?:[^\\s/][^\n]*)?}$", Pattern.MULTILINE);
  private static final Pattern COMMENTED_STATEMENT =
      Pattern.compile("^([^\\s/}].*?(?:\n[ })].*?)*?); *// *(.*)$", Pattern.MULTILINE);
  private static final Pattern VARIABLE = Pattern.compile("[\\w.<>\\[\\]?, ]+ (\\w+) =\\s");
  private static final String HEADER = Stream.of(
          "java.io",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.function",
          "java.util.stream",
          "dev.curryleaf",
          "dev.curryleaf.function",
          "dev.curryleaf.memo")
      .map(name -> "import " + name + ".*;\n")
      .collect(joining("", "package " + PACKAGE + ";\n", ""));

  static DocPage parse(String markdown) {
    DocPage page = new DocPage(new LinkedHashMap<>(), new ArrayList<>());
    BLOCK.matcher(markdown).results().forEach(block -> page.add(block.group(1), block.group(2)));
    return page;
  }

  private void add(String block, @Nullable String output) {
    String header =
        HEADER + IMPORT.matcher(block).results().map(line -> line.group()).collect(joining());
    String code = IMPORT.matcher(block).replaceAll("");
    Matcher declaration = DECLARATION.matcher(code);
    Matcher end = END_OF_DECLARATION.matcher(code);
    int done = 0;
    while (declaration.find(done) && end.find(declaration.start())) {
      sources.put(declaration.group(1), header + code.substring(done, end.end()));
      done = end.end();
    }
    if (!code.substring(done).isBlank()) {
      addScript(header, code.substring(done), output);
    }
  }

  private void addScript(String header, String statements, @Nullable String output) {
    List<String> results = new ArrayList<>();
    String body = COMMENTED_STATEMENT.matcher(statements).replaceAll(statement -> {
      results.add(statement.group(2));
      return Matcher.quoteReplacement(reporting(statement, results.size() - 1));
    });
    String name = "Block" + sources.size();
    String source = """
        public final class %1$s {
          private %1$s() {}

          public static void run(BiConsumer<Object, Integer> $results, PrintStream $out)
              throws Exception {
        %2$s
          }
        }
        """.formatted(name, body.replace("System.out", "$out"));
    sources.put(name, header + source);
    scripts.add(new Script(PACKAGE + "." + name, results, output));
  }

  /** A statement that has no value does not compile in this form, so no comment goes unchecked. */
  private static String reporting(MatchResult statement, int index) {
    String code = statement.group(1);
    Matcher variable = VARIABLE.matcher(code);
    return variable.lookingAt()
        ? "%s; $results.accept(%s, %d);".formatted(code, variable.group(1), index)
        : "$results.accept(%s, %d);".formatted(code, index);
  }
}
