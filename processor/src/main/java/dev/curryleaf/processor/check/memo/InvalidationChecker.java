package dev.curryleaf.processor.check.memo;

import static java.util.stream.Collectors.joining;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.Invalidation;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.TypeText;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.memo.HostMembers;
import dev.curryleaf.processor.read.memo.InvalidatesReader;
import dev.curryleaf.processor.read.memo.KeySelectors;
import dev.curryleaf.processor.read.memo.Overrides;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Settles what each {@code @Invalidates} method of a class or interface drops. */
final class InvalidationChecker {
  private final Viewpoint viewpoint;
  private final TypeElement host;
  private final HostMembers members;
  private final InvalidatesReader annotations;
  private final Findings findings;
  private final Notes notes;

  private final Map<String, List<Target>> targets = new HashMap<>();
  private final IdentityHashMap<Method, List<Invalidation>> invalidations = new IdentityHashMap<>();
  private final Set<String> uncacheable = new HashSet<>();

  private record Target(CachedMethod cached, ExecutableElement declaration) {}

  InvalidationChecker(
      Viewpoint viewpoint,
      HostMembers members,
      InvalidatesReader annotations,
      Findings findings,
      Notes notes) {
    this.viewpoint = viewpoint;
    this.host = viewpoint.host();
    this.members = members;
    this.annotations = annotations;
    this.findings = findings;
    this.notes = notes;
  }

  /**
   * Checks the host's methods against its caches.
   *
   * @return the caches, less those that a method which cannot be overridden would leave stale
   */
  List<CachedMethod> check(List<Overrides.Slot> slots, List<CachedMethod> cached) {
    IdentityHashMap<Method, CachedMethod> caches = new IdentityHashMap<>();
    cached.forEach(each -> caches.put(each.method(), each));
    for (Overrides.Slot slot : slots) {
      CachedMethod cache = caches.get(slot.method());
      if (cache != null) {
        targets
            .computeIfAbsent(cache.method().name(), name -> new ArrayList<>())
            .add(new Target(cache, slot.memoized().orElse(slot.declarations().get(0))));
      }
    }
    members.outOfReach().forEach(this::checkOutOfReach);
    slots.forEach(slot -> check(slot, caches.containsKey(slot.method())));
    return cached.stream()
        .filter(each -> !uncacheable.contains(each.method().name()))
        .toList();
  }

  /** What one of the checked methods drops. Stores come last, as they alone can fail. */
  List<Invalidation> of(Method method) {
    return invalidations.getOrDefault(method, List.of()).stream()
        .filter(each -> !uncacheable.contains(each.target().method().name()))
        .distinct()
        .sorted(Comparator.comparing(each -> !each.target().settings().keepsResultsItself()))
        .toList();
  }

  private void checkOutOfReach(ExecutableElement method) {
    Findings reasons = new Findings();
    reasons.add(
        Problem.BAD_INVALIDATOR,
        host,
        method.getSimpleName(),
        "is package-private in " + Members.declaringType(method).getQualifiedName(),
        "make it protected or public");
    giveUp(annotations.of(method), reasons);
  }

  private void check(Overrides.Slot slot, boolean cached) {
    List<InvalidatesReader.Invalidates> all = slot.declarations().stream()
        .flatMap(each -> annotations.of(each).stream())
        .toList();
    // An abstract method passes what it inherits on to the classes that implement it.
    boolean passesOn = host.getKind().isClass()
        && slot.declarations().get(0).getModifiers().contains(Modifier.ABSTRACT)
        && all.stream().noneMatch(this::isOwn);
    if (all.isEmpty() || passesOn) {
      return;
    }
    Findings reasons = new Findings();
    InvalidatorObstacles.check(viewpoint, slot, cached, reasons);
    if (reasons.errorCount() == 0) {
      invalidations.put(
          slot.method(), all.stream().flatMap(each -> resolve(each, slot)).toList());
    } else if (all.stream().anyMatch(this::isOwn)) {
      findings.addAll(reasons);
    } else {
      giveUp(all, reasons);
    }
  }

  /**
   * An inherited cache that cannot be invalidated is left out. For the host's own, it is an error.
   */
  private void giveUp(List<InvalidatesReader.Invalidates> inherited, Findings reasons) {
    for (InvalidatesReader.Invalidates annotation : inherited) {
      for (Target target : targets.getOrDefault(annotation.target(), List.of())) {
        uncacheable.add(annotation.target());
        if (Members.declaringType(target.declaration).equals(host)
            && KnownAnnotation.MEMOIZED.isOn(target.declaration)) {
          findings.addAll(reasons);
        } else {
          notes.addUncached(reasons);
        }
      }
    }
  }

  private Stream<Invalidation> resolve(
      InvalidatesReader.Invalidates annotation, Overrides.Slot slot) {
    List<Target> overloads = targets.getOrDefault(annotation.target(), List.of());
    if (overloads.isEmpty()) {
      reportUnknown(annotation);
      return Stream.empty();
    }
    // Where it cannot be told which results are meant, dropping them all is never wrong.
    Stream<Invalidation> everything = Stream.of(Invalidation.ofAll(overloads.get(0).cached));
    if (annotation.all()) {
      return everything;
    }
    List<Invalidation> selected = new ArrayList<>();
    List<CachedMethod> passedOver = new ArrayList<>();
    for (Target target : overloads) {
      Optional<List<Invalidation.Selector>> selectors = KeySelectors.read(
          viewpoint,
          annotation.declaration(),
          annotations.asKnownTo(
              Members.declaringType(annotation.declaration()), target.declaration),
          target.cached.keys());
      if (selectors.isEmpty()) {
        return everything;
      } else if (selectors.get().isEmpty() && !target.cached.keys().isEmpty()) {
        passedOver.add(target.cached);
      } else {
        selected.add(Invalidation.of(target.cached, selectors.get()));
      }
    }
    Findings faults = new Findings();
    checkSelection(annotation, slot.method(), selected, passedOver, faults);
    if (isOwn(annotation)) {
      findings.addAll(faults);
    }
    return faults.errorCount() == 0 ? selected.stream() : everything;
  }

  private void checkSelection(
      InvalidatesReader.Invalidates annotation,
      Method method,
      List<Invalidation> selected,
      List<CachedMethod> passedOver,
      Findings faults) {
    Element site = annotation.declaration();
    if (!passedOver.isEmpty()
        && selected.stream().allMatch(each -> each.selectors().isEmpty())) {
      faults.add(
          Problem.INVALIDATES_NOTHING,
          site,
          method.brief(),
          annotation.target(),
          keysOf(passedOver));
      return;
    }
    for (CachedMethod cached : passedOver) {
      new Notes(host, faults)
          .add(
              Problem.OVERLOAD_NOT_INVALIDATED,
              site,
              method.brief(),
              cached.method().brief());
    }
    for (Invalidation each : selected) {
      if (each.extent() == Invalidation.Extent.MATCHING
          && !each.target().settings().keepsResultsItself()) {
        faults.add(
            Problem.PART_OF_STORED_KEY,
            site,
            method.brief(),
            each.target().method().brief(),
            keysOf(List.of(each.target())));
      }
    }
  }

  private void reportUnknown(InvalidatesReader.Invalidates annotation) {
    List<ExecutableElement> namesakes = Stream.concat(
            members.methods().stream(),
            ElementFilter.methodsIn(host.getEnclosedElements()).stream())
        .filter(method -> method.getSimpleName().contentEquals(annotation.target()))
        .filter(KnownAnnotation.MEMOIZED::isOn)
        .toList();
    // A @Memoized instance method that has no cache has been reported already.
    if (isOwn(annotation) && namesakes.stream().allMatch(Members::isStatic)) {
      findings.add(
          Problem.INVALIDATES_UNKNOWN_METHOD,
          annotation.declaration(),
          annotation.target(),
          host.getSimpleName(),
          namesakes.isEmpty() ? "" : ", and a static one is invalidated through its handle",
          Choices.of(targets.keySet().stream()));
    }
  }

  private boolean isOwn(InvalidatesReader.Invalidates annotation) {
    return Members.declaringType(annotation.declaration()).equals(host);
  }

  private static String keysOf(List<CachedMethod> methods) {
    return methods.stream()
        .flatMap(cached -> cached.keysIn(cached.method().signature()).stream())
        .map(key -> TypeText.brief(key.type()) + " " + key.name())
        .distinct()
        .collect(joining(", "));
  }
}
