package dev.curryleaf.examples;

import static dev.curryleaf.toolkit.order.IntervalsFn.isInInterval;
import static dev.curryleaf.toolkit.parse.Parsers.characters;
import static dev.curryleaf.toolkit.parse.Parsers.integer;
import static dev.curryleaf.toolkit.parse.Parsers.literal;
import static dev.curryleaf.toolkit.parse.Parsers.oneOf;
import static dev.curryleaf.toolkit.parse.Parsers.whitespace;
import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.collection.Folds;
import dev.curryleaf.toolkit.control.Result;
import dev.curryleaf.toolkit.control.Store;
import dev.curryleaf.toolkit.order.LongInterval;
import dev.curryleaf.toolkit.parse.ParseError;
import dev.curryleaf.toolkit.parse.Parser;
import dev.curryleaf.toolkit.pretty.Printouts;
import dev.curryleaf.toolkit.tree.KeyPath;
import dev.curryleaf.toolkit.tree.KeyPaths;
import dev.curryleaf.toolkit.tree.Shape;
import dev.curryleaf.toolkit.tree.Structures;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reloads settings from text with the toolkit: parses, checks, and reports what changed. */
final class LiveSettings {
  private record Setting(KeyPath path, Object value) {}

  private static final Parser<String> WORD = characters(Character::isLetter, "a word");
  private static final Parser<KeyPath> PATH =
      WORD.atLeastOnceSeparatedBy(literal(".")).map(KeyPath::from);
  private static final Parser<Object> VALUE = oneOf(List.of(integer(), WORD));
  private static final Parser<Setting> SETTING =
      PATH.token().skip(literal("=").token()).then(VALUE.token(), Setting::new);
  private static final Parser<List<Setting>> FILE = whitespace().then(SETTING.many());

  private static final Shape VALID = Shape.anyMap()
      .withKey("port", Long.class, isInInterval(new LongInterval(1, 65_535)))
      .withoutKey("password");

  private LiveSettings() {}

  static void run(Consumer<String> out) {
    Store<Object> settings = new Store<>(load("port = 80\nlog.level = info").orElseThrow());
    out.accept("At the start: " + Printouts.pretty(settings.get()));
    settings
        .map(all -> KeyPaths.getIn(all, KeyPath.of("port")).orElseThrow())
        .subscribe(port -> out.accept("Moving to port " + port));

    for (String edited : List.of(
        "port = 80\nlog.level = debug\nlog.keep = 7",
        "port = 443\nlog.level debug",
        "port = 0\npassword = secret",
        "port = 443\nlog.level = debug")) {
      Result<Object, String> loaded = load(edited);
      out.accept(loaded.fold(
          next -> "Accepted: " + Structures.diff(settings.get(), next),
          problem -> "Refused: " + problem));
      loaded.toOptional().ifPresent(settings::set);
    }
  }

  /** Reads lines such as {@code log.level = info} into nested maps. */
  static Result<Object, String> load(String text) {
    return FILE.parse(text)
        .mapError(ParseError::toString)
        .flatMap(LiveSettings::nest)
        .flatMap(LiveSettings::check);
  }

  // A setting cannot go below another, as in "log = on" with "log.level = info".
  private static Result<Object, String> nest(List<Setting> settings) {
    return Result.<Object>attempt(() -> Folds.fold(settings, Map.of(), LiveSettings::with))
        .mapError(conflict -> String.valueOf(conflict.getMessage()));
  }

  private static Object with(Object all, Setting setting) {
    return requireNonNull(KeyPaths.setIn(all, setting.path(), setting.value()));
  }

  private static Result<Object, String> check(Object all) {
    List<String> mismatches = VALID.mismatches(all);
    return mismatches.isEmpty()
        ? Result.success(all)
        : Result.failure(String.join("; ", mismatches));
  }
}
