package dev.curryleaf.examples;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Java blocks of one Markdown page, as source files of one package. A block is either type
 * declarations or statements, and may start with imports.
 */
record DocPage(Map<String, String> sources, List<String> runnable) {
  static final String PACKAGE = "com.example";

  private static final Pattern BLOCK = Pattern.compile(
      "^(<!-- compile only -->\n)?```java\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern IMPORT = Pattern.compile("^import .*\n", Pattern.MULTILINE);
  private static final Pattern DECLARATION = Pattern.compile(
      "^(?:[@a-z][^\n{=]* |@[^\n]*\\) )?(?:class|interface|record|enum) (\\w+)", Pattern.MULTILINE);
  private static final Pattern END_OF_DECLARATION =
      Pattern.compile("^(?:[^\\s/][^\n]*)?}$", Pattern.MULTILINE);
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
    BLOCK
        .matcher(markdown)
        .results()
        .forEach(block -> page.add(block.group(2), block.group(1) == null));
    return page;
  }

  private void add(String block, boolean run) {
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
      String name = "Block" + sources.size();
      String body = "public static void run() throws Exception {\n" + code.substring(done) + "}";
      sources.put(
          name,
          header + "public final class " + name + " {\nprivate " + name + "() {}\n" + body + "}");
      if (run) {
        runnable.add(PACKAGE + "." + name);
      }
    }
  }
}
