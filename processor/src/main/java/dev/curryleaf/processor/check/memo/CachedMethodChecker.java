package dev.curryleaf.processor.check.memo;

import static java.util.stream.Collectors.groupingBy;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.check.Obstacles;
import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.UsableOnce;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.memo.InheritedCaching;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Reads and checks {@code @Memoized} methods, wherever their caches are to live. */
public record CachedMethodChecker(Viewpoint viewpoint, Findings findings) {
  /** Whether a method's cache lives with the companion, rather than with each instance. */
  public static boolean livesInCompanion(ExecutableElement element) {
    ElementKind owner = Members.declaringType(element).getKind();
    return Members.isStatic(element) || owner == ElementKind.RECORD || owner == ElementKind.ENUM;
  }

  /** The companion that forms of another class's method must call, if that caches the method. */
  public static Optional<ClassName> companionToCall(
      Viewpoint viewpoint, ExecutableElement element, Method method, Findings findings) {
    if (!KnownAnnotation.MEMOIZED.isOn(element) || !livesInCompanion(element)) {
      return Optional.empty();
    }
    Compilation compilation = viewpoint.compilation();
    TypeElement declaring = Members.declaringType(element);
    Viewpoint home = new Viewpoint(compilation, declaring);
    if (!Names.isClassName(home.companionName())) {
      return Optional.empty();
    }
    ClassName companion = home.sibling(home.companionName());
    boolean exists = compilation.isFromSource(declaring)
        || compilation.find(companion.canonicalName(), viewpoint.host()).isPresent();
    if (exists && viewpoint.canSee(declaring)) {
      return Optional.of(companion);
    }
    new Notes(viewpoint.host(), findings)
        .add(Problem.DERIVE_BYPASSES_CACHE, viewpoint.host(), method.brief(), companion);
    return Optional.empty();
  }

  /** Whether the host asks for any cache in its companion, rightly or not. */
  public boolean anyInCompanion() {
    return Members.executables(viewpoint.host()).stream()
        .anyMatch(element -> KnownAnnotation.MEMOIZED.isOn(element) && livesInCompanion(element));
  }

  /** The sound methods that are cached in the host's companion. */
  public Map<ExecutableElement, CachedMethod> readForCompanion() {
    Map<ExecutableElement, CachedMethod> cached = new LinkedHashMap<>();
    for (ExecutableElement element : Members.executables(viewpoint.host())) {
      if (!KnownAnnotation.MEMOIZED.isOn(element)) {
        checkUnusedNotKey(element);
      } else if (livesInCompanion(element)) {
        Method method = MethodReader.read(viewpoint, viewpoint.host(), element);
        read(element, method).ifPresent(sound -> cached.put(element, sound));
      }
    }
    cached.values().retainAll(new HashSet<>(withDistinctKeys(cached.values())));
    return cached;
  }

  /** An override may repeat what the interface's cached method says of a parameter. */
  private void checkUnusedNotKey(ExecutableElement element) {
    for (int i = 0; i < element.getParameters().size(); i++) {
      int position = i;
      Predicate<ExecutableElement> marks =
          method -> KnownAnnotation.NOT_KEY.isOn(method.getParameters().get(position));
      if (marks.test(element)
          && new InheritedCaching(viewpoint).of(element).filter(marks).isEmpty()) {
        findings.add(Problem.UNUSED_NOT_KEY, element.getParameters().get(i));
      }
    }
  }

  /** Checks one method, which the host declares or inherits. */
  Optional<CachedMethod> read(ExecutableElement element, Method method) {
    return read(element, element, method);
  }

  /** The same, with the attributes and keys that another declaration of it has. */
  Optional<CachedMethod> read(
      ExecutableElement element, ExecutableElement annotated, Method method) {
    TypeElement host = viewpoint.host();
    Element site = Members.declaringType(element).equals(host) ? Members.siteOf(element) : host;
    long errorsBefore = findings.errorCount();
    Obstacles.toCaching(viewpoint, element, method)
        .forEach(obstacle -> obstacle.report(findings, site));
    CachedMethod cached = new CachedMethod(
        method,
        site,
        keysOf(annotated, method),
        new SettingsChecker(viewpoint, annotated, method, site, findings).read(),
        false);
    checkResult(cached);
    return findings.errorCount() == errorsBefore ? Optional.of(cached) : Optional.empty();
  }

  /**
   * The methods, without overloads that share their key types. Those are reported, since the
   * handle's operations could not tell them apart.
   */
  List<CachedMethod> withDistinctKeys(Collection<CachedMethod> methods) {
    Function<CachedMethod, String> key = cached -> cached.method().name() + cached.keyTypes();
    Map<String, List<CachedMethod>> byKey = methods.stream().collect(groupingBy(key));
    List<CachedMethod> distinct = new ArrayList<>();
    for (CachedMethod cached : methods) {
      byKey.getOrDefault(key.apply(cached), List.of()).stream()
          .filter(other -> !other.equals(cached))
          .findFirst()
          .ifPresentOrElse(
              twin -> findings.add(
                  Problem.SAME_KEYS,
                  cached.site(),
                  cached.method().brief(),
                  twin.method().brief()),
              () -> distinct.add(cached));
    }
    return distinct;
  }

  private static List<Integer> keysOf(ExecutableElement element, Method method) {
    List<Integer> keys = new ArrayList<>();
    if (method.hasReceiver() && livesInCompanion(element)) {
      keys.add(0);
    }
    for (int i = 0; i < element.getParameters().size(); i++) {
      if (!KnownAnnotation.NOT_KEY.isOn(element.getParameters().get(i))) {
        keys.add(method.hasReceiver() ? i + 1 : i);
      }
    }
    return keys;
  }

  private void checkResult(CachedMethod cached) {
    Signature signature = cached.method().signature();
    String name = cached.method().brief();
    Type value = cached.value();
    List<Type> bounds = value instanceof Type.Variable variable
        ? signature.declarationOf(variable).bounds()
        : List.of(value);
    for (Type bound : bounds) {
      Type erased = signature.erasure(bound);
      if (erased.is(TypeKind.VOID)) {
        findings.add(Problem.VOID_RESULT, cached.site(), name);
      } else if (UsableOnce.TYPES.stream().anyMatch(once -> Hierarchy.isA(erased, once))) {
        findings.add(Problem.RESULT_USABLE_ONCE, cached.site(), name, erased.spell(Names::brief));
      } else if (Hierarchy.isA(erased, "java.util.concurrent.Future")
          || Hierarchy.isA(erased, "java.util.concurrent.CompletionStage")) {
        findings.add(Problem.FUTURE_NOT_WATCHED, cached.site(), name, erased.spell(Names::brief));
      }
    }
  }
}
