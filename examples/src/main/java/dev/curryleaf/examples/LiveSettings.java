package dev.curryleaf.examples;

import static dev.curryleaf.toolkit.order.IntervalsFn.isInInterval;

import dev.curryleaf.toolkit.control.Result;
import dev.curryleaf.toolkit.control.Store;
import dev.curryleaf.toolkit.order.LongInterval;
import dev.curryleaf.toolkit.pretty.Printouts;
import dev.curryleaf.toolkit.tree.KeyPath;
import dev.curryleaf.toolkit.tree.KeyPaths;
import dev.curryleaf.toolkit.tree.Shape;
import dev.curryleaf.toolkit.tree.Structures;
import java.util.List;
import java.util.function.Consumer;

/** Reloads settings from text with the toolkit: parses, checks, and reports what changed. */
final class LiveSettings {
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
        "port = 80  # plain HTTP\n[log]\nlevel = debug\nkeep = 7",
        "port = 443\nlog.level debug",
        "port = 80\nport = 443",
        "port = 0\npassword = secret",
        "port = 443\nlog.level = debug")) {
      Result<Object, String> loaded = load(edited);
      out.accept(loaded.fold(
          next -> "Accepted: " + Structures.diff(settings.get(), next),
          problem -> "Refused: " + problem));
      loaded.toOptional().ifPresent(settings::set);
    }
  }

  /** Reads and checks the content of a {@link SettingsFile}. */
  static Result<Object, String> load(byte[] file) {
    return SettingsFile.decode(file).flatMap(LiveSettings::load);
  }

  static Result<Object, String> load(String text) {
    return SettingsFile.parse(text).flatMap(LiveSettings::check);
  }

  private static Result<Object, String> check(Object all) {
    List<String> mismatches = VALID.mismatches(all);
    return mismatches.isEmpty()
        ? Result.success(all)
        : Result.failure(String.join("; ", mismatches));
  }
}
