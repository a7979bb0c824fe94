package dev.curryleaf.processor.check.memo;

import dev.curryleaf.processor.check.MemoizerLine;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.memo.HostMembers;
import dev.curryleaf.processor.read.memo.InheritedCaching;
import dev.curryleaf.processor.read.memo.Overrides;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Decides which instance methods a caching subclass or wrapper caches. */
final class InstanceCacheChecker {
  private final Viewpoint viewpoint;
  private final TypeElement host;
  private final InheritedCaching contracts;
  private final Set<String> takenNames;
  private final Findings findings;
  private final Notes notes;

  InstanceCacheChecker(
      Viewpoint viewpoint,
      HostMembers members,
      InheritedCaching contracts,
      Findings findings,
      Notes notes) {
    this.viewpoint = viewpoint;
    this.host = viewpoint.host();
    this.contracts = contracts;
    this.takenNames = members.namesTakingNothing();
    this.findings = findings;
    this.notes = notes;
  }

  /** The sound caches of these methods, in the same order. */
  List<CachedMethod> check(List<Overrides.Slot> slots) {
    List<CachedMethod> cached = new ArrayList<>();
    for (Overrides.Slot slot : slots) {
      slot.memoized()
          .map(element -> annotated(element, slot.method()))
          .orElseGet(() -> byContract(slot))
          .ifPresent(cached::add);
    }
    return new CachedMethodChecker(viewpoint, findings).withDistinctKeys(cached);
  }

  private Optional<CachedMethod> annotated(ExecutableElement element, Method method) {
    if (Members.declaringType(element).equals(host)) {
      Optional<CachedMethod> cached = check(element, element, method, findings);
      return hasFreeHandle(method, element, findings) ? cached : Optional.empty();
    } else if (isReportedInItsClass(element)) {
      return Optional.empty();
    }
    Findings reasons = new Findings();
    Optional<CachedMethod> cached = check(element, element, method, reasons);
    notes.addUncached(reasons);
    return cached.filter(sound -> hasFreeHandle(method, host, findings));
  }

  /** The author of such a method asked for nothing, so what is in the way is never an error. */
  private Optional<CachedMethod> byContract(Overrides.Slot slot) {
    for (ExecutableElement element : slot.declarations()) {
      Optional<ExecutableElement> contract = contracts.of(element);
      if (contract.isPresent()
          && !hasNothingToCall(element)
          && !isReportedInItsClass(contract.get())) {
        Findings reasons = new Findings();
        Optional<CachedMethod> cached = check(element, contract.get(), slot.method(), reasons)
            .filter(sound -> hasFreeHandle(slot.method(), host, reasons));
        notes.addUncached(reasons);
        return cached;
      }
    }
    return Optional.empty();
  }

  private Optional<CachedMethod> check(
      ExecutableElement element, ExecutableElement annotated, Method method, Findings errors) {
    Optional<CachedMethod> cached =
        new CachedMethodChecker(viewpoint, errors).read(element, annotated, method);
    if (element.getModifiers().contains(Modifier.FINAL)) {
      errors.add(
          Problem.FINAL_METHOD,
          element,
          method.brief(),
          MemoizerLine.asAlternative(element, method));
    } else if (hasNothingToCall(element)) {
      errors.add(Problem.ABSTRACT_METHOD, element, method.brief());
    } else {
      return cached;
    }
    return Optional.empty();
  }

  private boolean hasNothingToCall(ExecutableElement element) {
    return host.getKind().isClass() && element.getModifiers().contains(Modifier.ABSTRACT);
  }

  private boolean hasFreeHandle(Method method, Element site, Findings errors) {
    String handle = CachedMethod.handleNameOf(method);
    if (takenNames.contains(handle)) {
      errors.add(
          Problem.CACHE_NAME_CLASH,
          site,
          method.brief(),
          handle + "()",
          "a method of " + host.getSimpleName());
    }
    return !takenNames.contains(handle);
  }

  private boolean isReportedInItsClass(ExecutableElement element) {
    TypeElement declaring = Members.declaringType(element);
    Viewpoint home = new Viewpoint(viewpoint.compilation(), declaring).fromSubclass();
    return viewpoint.compilation().isFromSource(declaring)
        && (element.getModifiers().contains(Modifier.FINAL)
            || new CachedMethodChecker(home, new Findings())
                .read(element, MethodReader.read(home, declaring, element))
                .isEmpty());
  }
}
