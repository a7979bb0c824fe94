package dev.curryleaf.processor.model.form;

import dev.curryleaf.processor.model.type.Names;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Names negations, by whole camel-case words. Add no row to the table: it would rename methods that
 * users already call.
 */
public final class NegationNames {
  private record Row(String positive, String negative) {}

  private static final List<String> AUXILIARIES =
      List.of("is", "are", "was", "should", "must", "will", "does");
  private static final List<String> VERBS = List.of(
      ("accepts allows belongs contains divides ends equals exceeds exists includes intersects"
              + " matches needs overlaps requires starts supports")
          .split(" ", -1));

  /**
   * The first row that fits wins. Verbs come first, so that the negation of {@code doesNotMatch} is
   * {@code matches}.
   */
  private static final List<Row> ROWS = Stream.of(
          VERBS.stream().map(verb -> new Row(verb, "doesNot" + infinitive(verb))),
          Stream.of(new Row("has", "doesNotHave"), new Row("can", "cannot")),
          AUXILIARIES.stream().map(word -> new Row(word, word + "Not")))
      .flatMap(Function.identity())
      .toList();

  private NegationNames() {}

  /** The name of the negation of a method with the given name. */
  public static String of(String name) {
    for (Row row : ROWS) {
      if (startsWithWords(name, row.negative)) {
        return row.positive + name.substring(row.negative.length());
      }
    }
    if (startsWithWords(name, "not")) {
      // Dropping "not" may leave a keyword, as in notNull; such a name gets the default negation.
      String positive = Names.decapitalize(name.substring("not".length()));
      if (Names.isIdentifier(positive)) {
        return positive;
      }
    }
    for (Row row : ROWS) {
      if (startsWithWords(name, row.positive)) {
        return row.negative + name.substring(row.positive.length());
      }
    }
    return "not" + Names.capitalize(name);
  }

  private static String infinitive(String verb) {
    return Names.capitalize(verb.substring(0, verb.length() - (verb.endsWith("ches") ? 2 : 1)));
  }

  private static boolean startsWithWords(String name, String words) {
    return name.startsWith(words)
        && (name.length() == words.length()
            || !Character.isLowerCase(name.codePointAt(words.length())));
  }
}
