package dev.curryleaf.processor.check.memo;

import dev.curryleaf.processor.check.Obstacles;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.memo.InvalidatesReader;
import dev.curryleaf.processor.read.memo.Overrides;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** What keeps generated code from dropping results after a method. */
final class InvalidatorObstacles {
  /** Results that stand for work which ends later, and that generated code cannot follow. */
  private static final List<String> UNWATCHED = List.of(
      "java.util.concurrent.Future",
      "java.util.concurrent.CompletionStage",
      "java.util.concurrent.Flow.Publisher",
      "org.reactivestreams.Publisher",
      "io.smallrye.mutiny.Uni",
      "io.reactivex.rxjava3.core.CompletableSource",
      "io.reactivex.rxjava3.core.MaybeSource",
      "io.reactivex.rxjava3.core.ObservableSource",
      "io.reactivex.rxjava3.core.SingleSource");

  private InvalidatorObstacles() {}

  /** Reports each {@code @Invalidates} of the host that is where nothing can be overridden. */
  static void reportMisplaced(TypeElement host, Findings findings) {
    for (ExecutableElement method : ElementFilter.methodsIn(host.getEnclosedElements())) {
      if (!InvalidatesReader.isOn(method)) {
        continue;
      }
      Element site = Members.siteOf(method);
      if (CachedMethodChecker.livesInCompanion(method)) {
        findings.add(
            Problem.BAD_INVALIDATOR,
            site,
            method.getSimpleName(),
            Members.isStatic(method) ? "is static" : "is in a record or enum",
            "call invalidate, invalidateIf or clear on the cache's handle in its body");
      } else if (method.getModifiers().contains(Modifier.PRIVATE)) {
        findings.add(
            Problem.BAD_INVALIDATOR,
            site,
            method.getSimpleName(),
            "is private",
            "make it package-private or wider");
      }
    }
  }

  /** Reports what is in the way of an override that calls the method and then invalidates. */
  static void check(Viewpoint viewpoint, Overrides.Slot slot, boolean cached, Findings findings) {
    Method method = slot.method();
    Element site = slot.siteIn(viewpoint.host());
    Set<Modifier> modifiers = slot.declarations().get(0).getModifiers();
    BiConsumer<String, String> refuse =
        (fault, fix) -> findings.add(Problem.BAD_INVALIDATOR, site, method.name(), fault, fix);
    Type result = method.signature().erasure(method.signature().result());
    if (cached) {
      refuse.accept("is cached, so that a hit does not run it", "move one of the annotations");
    } else if (modifiers.contains(Modifier.FINAL)) {
      refuse.accept("is final", "remove 'final'");
    } else if (modifiers.contains(Modifier.ABSTRACT)
        && viewpoint.host().getKind().isClass()) {
      refuse.accept("is abstract", "move the annotation to its implementation, or to an interface");
    } else if (!CachedMethod.isWatchedFuture(method.signature().result())
        && UNWATCHED.stream().anyMatch(unwatched -> Hierarchy.isA(result, unwatched))) {
      refuse.accept(
          "returns " + result.spell(Names::brief) + ", whose completion cannot be followed",
          "declare the result as CompletableFuture or CompletionStage");
    }
    Obstacles.toCaching(viewpoint, slot.declarations().get(0), method)
        .forEach(obstacle -> obstacle.report(findings, site));
  }
}
