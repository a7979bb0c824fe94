package dev.curryleaf.processor.plugin;

import com.sun.source.util.TreePath;
import dev.curryleaf.processor.compiler.Attributes;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.model.memo.UsableOnce;
import dev.curryleaf.processor.report.Problem;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Finds the results that cannot be shared, or that are kept against their author's wish. */
record ResultCheck(Javac javac, Reporter reporter) {
  private static final Set<String> USED_UP = Set.of(
      "java.nio.Buffer",
      "java.nio.channels.Channel",
      "java.nio.file.DirectoryStream",
      "java.sql.ResultSet");

  /** It has a cursor like any {@code ResultSet}, but is made to be kept and read again. */
  private static final Set<String> REWINDABLE = Set.of("javax.sql.rowset.CachedRowSet");

  private static final Set<String> OPTIONALS = Set.of(
      "java.util.Optional",
      "java.util.OptionalDouble",
      "java.util.OptionalInt",
      "java.util.OptionalLong");

  void check(TreePath place, ExecutableElement method) {
    TypeShapes shapes = new TypeShapes(javac.types());
    TypeMirror result = method.getReturnType();
    TypeMirror value = shapes.valueOfFuture(result);
    if (shapes.isAnyOf(value, UsableOnce.TYPES)) {
      return; // The processor refuses these.
    }
    String name = Spelling.of(method);
    List<TypeMirror> parts = shapes.withContents(result);
    parts.stream()
        .filter(part -> (shapes.isAnyOf(part, UsableOnce.TYPES) || shapes.isAnyOf(part, USED_UP))
            && !shapes.isAnyOf(part, REWINDABLE))
        .findFirst()
        .ifPresent(part -> reporter.report(Problem.USED_UP_RESULT, place, name, Spelling.of(part)));

    ReactiveTypes reactive = new ReactiveTypes(javac, shapes);
    parts.stream()
        .filter(reactive::isLazy)
        .findFirst()
        .filter(part -> !reactive.sharesItsWork(place))
        .ifPresent(part -> reporter.report(Problem.LAZY_RESULT, place, name, Spelling.of(part)));

    if (shapes.isAnyOf(value, OPTIONALS) && dropsOnlyNulls(method)) {
      reporter.report(Problem.EMPTY_IS_KEPT, place, name);
    }
  }

  private static boolean dropsOnlyNulls(ExecutableElement method) {
    Attributes attributes = KnownAnnotation.MEMOIZED.on(method).orElseThrow();
    return !attributes.get("cacheNulls", Boolean.class).orElse(true)
        && attributes.text("keepIf").isEmpty()
        && attributes.text("lifetime").isEmpty();
  }
}
