package dev.curryleaf.processor.check.memo;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.check.MemoizerLine;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.Invalidation;
import dev.curryleaf.processor.model.memo.MemoizedClass;
import dev.curryleaf.processor.model.memo.OverriddenMethod;
import dev.curryleaf.processor.model.memo.RepeatedAnnotations;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.read.HostReader;
import dev.curryleaf.processor.read.RelevantTypes;
import dev.curryleaf.processor.read.TypeReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.memo.AnnotationRepeater;
import dev.curryleaf.processor.read.memo.ConstructorReader;
import dev.curryleaf.processor.read.memo.HostMembers;
import dev.curryleaf.processor.read.memo.InheritedCaching;
import dev.curryleaf.processor.read.memo.InvalidatesReader;
import dev.curryleaf.processor.read.memo.LazyProperties;
import dev.curryleaf.processor.read.memo.Overrides;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Reads and checks what a class's caching subclass, or an interface's wrapper, is to hold. */
public final class MemoizedClassChecker {
  private final Viewpoint viewpoint;
  private final Viewpoint inBody;
  private final TypeElement host;
  private final boolean wrapper;
  private final Findings findings;
  private final Notes notes;
  private final HostMembers members;
  private final InheritedCaching contracts;
  private final InvalidatesReader invalidates;

  private MemoizedClassChecker(Viewpoint viewpoint, Findings findings, Notes notes) {
    this.viewpoint = viewpoint;
    this.inBody = viewpoint.fromSubclass();
    this.host = viewpoint.host();
    this.wrapper = host.getKind().isInterface();
    this.findings = findings;
    this.notes = notes;
    this.members = new HostMembers(viewpoint);
    this.contracts = new InheritedCaching(viewpoint);
    this.invalidates = new InvalidatesReader(viewpoint);
  }

  /**
   * The class for the viewpoint's host, if it has instance methods to cache. A host that only
   * inherits them has not asked for anything: it gets what is possible, and notes on the rest.
   */
  public static Optional<MemoizedClass> read(Viewpoint viewpoint, Findings findings) {
    TypeElement host = viewpoint.host();
    InvalidatorObstacles.reportMisplaced(host, findings);
    if (host.getKind() == ElementKind.RECORD || host.getKind() == ElementKind.ENUM) {
      return Optional.empty();
    }
    Set<TypeElement> supertypes = Hierarchy.supertypes(host);
    for (TypeElement supertype : supertypes) {
      if (Hierarchy.directSupertypes(supertype).stream()
          .anyMatch(type -> type.getKind() == TypeKind.ERROR)) {
        throw new MissingTypeException(supertype);
      }
    }
    Notes notes = new Notes(host, findings);
    if (RelevantTypes.declaresInstanceCaches(host) || declaresInvalidators(host)) {
      return new MemoizedClassChecker(viewpoint, findings, notes).read(true);
    }
    String name = viewpoint.sibling(viewpoint.memoizedName()).canonicalName();
    if (supertypes.stream().noneMatch(RelevantTypes::declaresInstanceCaches)
        || viewpoint
            .compilation()
            .find(name, host)
            .filter(type -> !KnownAnnotation.GENERATED.isOn(type))
            .isPresent()) {
      return Optional.empty();
    }
    Findings reasons = new Findings();
    try {
      Optional<MemoizedClass> memoized =
          new MemoizedClassChecker(viewpoint, reasons, notes).read(false);
      notes.addUncached(reasons);
      return memoized;
    } catch (MissingTypeException missing) {
      throw new MissingTypeException(missing.what());
    }
  }

  private static boolean declaresInvalidators(TypeElement host) {
    return ElementFilter.methodsIn(host.getEnclosedElements()).stream()
        .anyMatch(method -> InvalidatesReader.isOn(method)
            && !Members.isStatic(method)
            && !method.getModifiers().contains(Modifier.PRIVATE));
  }

  private Optional<MemoizedClass> read(boolean asked) {
    noteWhatIsNotInherited();
    List<Overrides.Slot> slots = Overrides.read(inBody, toOverride());
    InvalidationChecker invalidations =
        new InvalidationChecker(inBody, members, invalidates, findings, notes);
    List<CachedMethod> cached = invalidations.check(
        slots, new InstanceCacheChecker(inBody, members, contracts, findings, notes).check(slots));
    if (cached.isEmpty() && !asked) {
      return Optional.empty();
    }
    boolean forwardable = true;
    for (Overrides.Slot slot : slots) {
      forwardable &= !wrapper || checkForwardable(slot);
    }
    TypeReader reader = new TypeReader(viewpoint);
    List<TypeParameter> typeParameters = reader.declareClass(host);
    Type.Declared self = reader.selfType(host);
    if (!checkVisible(self, typeParameters, cached) || !checkExtensible(slots) || !forwardable) {
      return Optional.empty();
    }
    List<MemoizedClass.Constructor> constructors =
        wrapper ? List.of() : new ConstructorReader(inBody).read();
    if (!wrapper && constructors.isEmpty()) {
      findings.add(Problem.NO_CONSTRUCTOR, host, host.getSimpleName());
      return Optional.empty();
    }
    constructors.forEach(each -> noteLost(each.annotations(), each.method(), host));
    MemoizedClass memoized = new MemoizedClass(
        viewpoint.sibling(viewpoint.memoizedName()),
        HostReader.read(viewpoint),
        shape(),
        typeParameters,
        self,
        constructors,
        overrides(slots, cached, invalidations),
        members.memberNames(),
        members.hidingNames(),
        new GetterHandles(viewpoint, notes).annotationFor(cached),
        lintsOfExtending(self));
    return Optional.of(memoized);
  }

  private void noteWhatIsNotInherited() {
    members.outOfReach().stream()
        .filter(method -> KnownAnnotation.MEMOIZED.isOn(method) && !Members.isStatic(method))
        .forEach(method -> notes.add(
            Problem.NOT_INHERITED,
            host,
            method.getSimpleName(),
            Members.declaringType(method).getQualifiedName(),
            host.getSimpleName()));
  }

  /** Only these signatures are read, so only their types are waited for. */
  private List<ExecutableElement> toOverride() {
    List<ExecutableElement> methods = members.methods();
    // An interface's annotations add to a caching subclass, but are no reason for one.
    boolean subclassed = declaresInvalidators(host)
        || methods.stream()
            .anyMatch(method -> KnownAnnotation.MEMOIZED.isOn(method)
                && !Members.isStatic(method)
                && !method.getModifiers().contains(Modifier.ABSTRACT));
    Stream<ExecutableElement> own =
        methods.stream().filter(method -> Members.declaringType(method).equals(host));
    Stream<ExecutableElement> ownPrivate =
        ElementFilter.methodsIn(host.getEnclosedElements()).stream()
            .filter(method -> method.getModifiers().contains(Modifier.PRIVATE)
                && KnownAnnotation.MEMOIZED.isOn(method));
    Stream<ExecutableElement> inherited = methods.stream()
        .filter(method -> !Members.declaringType(method).equals(host))
        .filter(method -> wrapper || !method.getModifiers().contains(Modifier.ABSTRACT))
        .sorted(Comparator.comparing(method -> method.getSimpleName().toString()));
    return Stream.concat(own, Stream.concat(ownPrivate, inherited))
        .filter(method -> !Members.isStatic(method))
        .filter(method -> wrapper
            ? Members.declaringType(method).getKind().isInterface()
            : KnownAnnotation.MEMOIZED.isOn(method)
                || (subclassed
                    && (contracts.of(method).isPresent()
                        || !invalidates.of(method).isEmpty())))
        .toList();
  }

  /** The cached methods first, then those that invalidate or that a wrapper forwards. */
  private List<OverriddenMethod> overrides(
      List<Overrides.Slot> slots, List<CachedMethod> cached, InvalidationChecker invalidations) {
    IdentityHashMap<Method, CachedMethod> caches = new IdentityHashMap<>();
    cached.forEach(each -> caches.put(each.method(), each));
    LazyProperties lazy = new LazyProperties(
        host, slots.stream().flatMap(slot -> invalidations.of(slot.method()).stream()));
    List<OverriddenMethod> overrides = new ArrayList<>();
    for (Overrides.Slot slot : slots) {
      CachedMethod cache = caches.get(slot.method());
      List<Invalidation> dropped = invalidations.of(slot.method());
      if (cache != null && lazy.include(cache, slot)) {
        cache = cache.asLazyProperty();
      }
      if (wrapper || cache != null || !dropped.isEmpty()) {
        overrides.add(new OverriddenMethod(slot.method(), annotationsOf(slot), cache, dropped));
      }
    }
    overrides.sort(Comparator.comparing(override -> override.cache() == null));
    return overrides;
  }

  private RepeatedAnnotations annotationsOf(Overrides.Slot slot) {
    RepeatedAnnotations annotations =
        new AnnotationRepeater(inBody, slot.method()).read(slot.declarations());
    noteLost(annotations, slot.method(), slot.siteIn(host));
    return annotations;
  }

  private void noteLost(RepeatedAnnotations annotations, Method method, Element site) {
    annotations
        .lost()
        .forEach(name -> notes.add(Problem.ANNOTATION_LOST, site, method.brief(), name));
  }

  private boolean checkForwardable(Overrides.Slot slot) {
    Method method = slot.method();
    Element site = slot.siteIn(host);
    if (method.erasedKey().equals("wrap(" + host.getQualifiedName() + ")")) {
      findings.add(
          Problem.CACHE_NAME_CLASH,
          site,
          host.getSimpleName(),
          method.brief(),
          "a method of its own");
      return false;
    }
    if (!Names.isIdentifier(method.name())) {
      findings.add(Problem.NO_JAVA_NAME, site, method.brief(), host.getSimpleName());
      return false;
    }
    Optional<ClassName> hidden = viewpoint.firstHidden(method.signature().types());
    hidden.ifPresent(
        type -> findings.add(Problem.INACCESSIBLE_TYPE, site, method.brief(), Names.brief(type)));
    return hidden.isEmpty()
        && !slot.declarations().get(0).getModifiers().contains(Modifier.PRIVATE);
  }

  /** A class's header stands outside its body, and so sees no protected class. */
  private boolean checkVisible(
      Type.Declared self, List<TypeParameter> typeParameters, List<CachedMethod> cached) {
    Optional<ClassName> hidden = viewpoint.firstHidden(
        Stream.concat(Stream.of(self), typeParameters.stream().flatMap(p -> p.bounds().stream())));
    // If no method is left, each has reported the type already.
    hidden
        .filter(type -> !cached.isEmpty())
        .ifPresent(type ->
            findings.add(Problem.INACCESSIBLE_TYPE, host, host.getSimpleName(), Names.brief(type)));
    return hidden.isEmpty();
  }

  private boolean checkExtensible(List<Overrides.Slot> slots) {
    Optional<Modifier> closed = Stream.of(Modifier.FINAL, Modifier.SEALED)
        .filter(host.getModifiers()::contains)
        .findFirst();
    if (closed.isPresent()) {
      String alternative = slots.stream()
          .flatMap(slot -> slot.memoized().stream()
              .filter(element -> Members.declaringType(element).equals(host))
              .map(element -> MemoizerLine.asAlternative(element, slot.method())))
          .findFirst()
          .orElse("");
      findings.add(Problem.CLOSED_CLASS, host, host.getSimpleName(), closed.get(), alternative);
    }
    return closed.isEmpty();
  }

  private MemoizedClass.Shape shape() {
    if (wrapper) {
      return MemoizedClass.Shape.WRAPPER;
    }
    return host.getModifiers().contains(Modifier.ABSTRACT)
        ? MemoizedClass.Shape.ABSTRACT_SUBCLASS
        : MemoizedClass.Shape.SUBCLASS;
  }

  private List<String> lintsOfExtending(Type self) {
    List<String> lints = new ArrayList<>();
    // Only javac has this lint, and ecj would call the suppression unnecessary.
    if (Hierarchy.isA(self, "java.io.Externalizable")
        && !viewpoint.compilation().isEclipse()) {
      lints.add("serial");
    }
    Set<String> interruptions = Set.of("java.lang.Exception", "java.lang.InterruptedException");
    if (Hierarchy.isA(self, "java.lang.AutoCloseable")
        && members.methods().stream()
            .filter(m ->
                m.getSimpleName().contentEquals("close") && m.getParameters().isEmpty())
            .flatMap(close -> close.getThrownTypes().stream())
            .anyMatch(thrown -> interruptions.contains(thrown.toString()))) {
      lints.add("try");
    }
    return lints;
  }
}
