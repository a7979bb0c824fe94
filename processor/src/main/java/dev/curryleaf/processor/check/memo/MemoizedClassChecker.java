package dev.curryleaf.processor.check.memo;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.MemoizedClass;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.read.HostReader;
import dev.curryleaf.processor.read.Inheritance;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.RelevantTypes;
import dev.curryleaf.processor.read.TypeReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.memo.ConstructorReader;
import dev.curryleaf.processor.read.memo.InheritedCaching;
import dev.curryleaf.processor.read.memo.Overrides;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
  private final TypeElement host;
  private final boolean wrapper;
  private final Findings findings;
  private final CachedMethodChecker methodReader;
  private final InheritedCaching contracts;

  private MemoizedClassChecker(Viewpoint viewpoint, Findings findings) {
    this.viewpoint = viewpoint;
    this.host = viewpoint.host();
    this.wrapper = host.getKind().isInterface();
    this.findings = findings;
    this.contracts = new InheritedCaching(viewpoint);
    this.methodReader = new CachedMethodChecker(viewpoint, findings);
  }

  /**
   * The class for the viewpoint's host, if it has instance methods to cache. A host that only
   * inherits them has not asked for anything, so it gets the class if that is possible and no
   * diagnostic if it is not.
   */
  public static Optional<MemoizedClass> read(Viewpoint viewpoint, Findings findings) {
    TypeElement host = viewpoint.host();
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
    if (RelevantTypes.declaresInstanceCaches(host)) {
      return new MemoizedClassChecker(viewpoint, findings).read();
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
    Findings unasked = new Findings();
    try {
      return new MemoizedClassChecker(viewpoint, unasked)
          .read()
          .filter(found -> unasked.errorCount() == 0 && !found.cached().isEmpty());
    } catch (MissingTypeException missing) {
      throw new MissingTypeException(missing.what());
    }
  }

  private Optional<MemoizedClass> read() {
    List<ExecutableElement> members =
        Inheritance.methodsOf(host, viewpoint.compilation().elements());
    Set<String> takingNothing =
        simpleNames(members.stream().filter(member -> member.getParameters().isEmpty()));
    List<CachedMethod> cached = new ArrayList<>();
    List<Method> forwarded = new ArrayList<>();
    boolean forwardable = true;
    for (Overrides.Slot slot : Overrides.read(viewpoint, toOverride(members))) {
      Optional<CachedMethod> sound = slot.memoized().isPresent()
          ? cache(slot.memoized().get(), slot.method(), takingNothing)
          : cacheByContract(slot, takingNothing);
      sound.ifPresent(cached::add);
      forwarded.add(slot.method());
      forwardable &= !wrapper || checkForwardable(slot);
    }
    List<CachedMethod> distinct = methodReader.withDistinctKeys(cached);
    forwarded.removeAll(distinct.stream().map(CachedMethod::method).collect(toSet()));

    TypeReader reader = new TypeReader(viewpoint);
    List<TypeParameter> typeParameters = reader.declareClass(host);
    Type.Declared self = reader.selfType(host);
    // Each method has reported a class that cannot be seen; nothing more is worth saying of it.
    Stream<Type> header =
        Stream.concat(Stream.of(self), typeParameters.stream().flatMap(p -> p.bounds().stream()));
    if (viewpoint.firstHidden(header).isPresent() || !checkExtensible() || !forwardable) {
      return Optional.empty();
    }
    List<MemoizedClass.Constructor> constructors =
        wrapper ? List.of() : new ConstructorReader(viewpoint).read();
    if (!wrapper && constructors.isEmpty()) {
      findings.add(Problem.NO_CONSTRUCTOR, host, host.getSimpleName());
      return Optional.empty();
    }
    MemoizedClass memoized = new MemoizedClass(
        viewpoint.sibling(viewpoint.memoizedName()),
        HostReader.read(viewpoint),
        shape(),
        typeParameters,
        self,
        constructors,
        distinct,
        wrapper ? forwarded : List.of(),
        simpleNames(members.stream()),
        simpleNames(Hierarchy.supertypes(host).stream()
            .flatMap(type -> ElementFilter.typesIn(type.getEnclosedElements()).stream())),
        lintsOfExtending(self, members));
    return Optional.of(memoized);
  }

  /** Only these signatures are read, so only their types are waited for. */
  private List<ExecutableElement> toOverride(List<ExecutableElement> members) {
    // An interface's @Memoized adds to a caching subclass, but is no reason for one.
    boolean subclassed = members.stream()
        .anyMatch(method -> KnownAnnotation.MEMOIZED.isOn(method)
            && !Members.isStatic(method)
            && !method.getModifiers().contains(Modifier.ABSTRACT));
    Stream<ExecutableElement> ownPrivate =
        ElementFilter.methodsIn(host.getEnclosedElements()).stream()
            .filter(method -> method.getModifiers().contains(Modifier.PRIVATE)
                && KnownAnnotation.MEMOIZED.isOn(method));
    return Stream.concat(
            members.stream().filter(method -> Members.declaringType(method).equals(host)),
            Stream.concat(
                ownPrivate,
                members.stream()
                    .filter(method -> !Members.declaringType(method).equals(host))
                    .filter(method -> wrapper || !method.getModifiers().contains(Modifier.ABSTRACT))
                    .sorted(
                        Comparator.comparing(method -> method.getSimpleName().toString()))))
        .filter(method -> !Members.isStatic(method))
        .filter(method -> wrapper
            ? Members.declaringType(method).getKind().isInterface()
            : KnownAnnotation.MEMOIZED.isOn(method)
                || (subclassed && contracts.of(method).isPresent()))
        .toList();
  }

  private Optional<CachedMethod> cache(
      ExecutableElement element, Method method, Set<String> takingNothing) {
    boolean own = Members.declaringType(element).equals(host);
    if (!own
        && viewpoint.compilation().isFromSource(Members.declaringType(element))
        && isUnsound(element)) {
      return Optional.empty();
    }
    Element site = own ? element : host;
    long errorsBefore = findings.errorCount();
    Optional<CachedMethod> cached = methodReader.read(element, method);
    if (element.getModifiers().contains(Modifier.FINAL)) {
      findings.add(Problem.FINAL_METHOD, site, method.brief());
    } else if (!wrapper && element.getModifiers().contains(Modifier.ABSTRACT)) {
      findings.add(Problem.ABSTRACT_METHOD, site, method.brief());
    } else if (!own && method.access().isEmpty() && !viewpoint.sharesPackageWith(element)) {
      findings.add(Problem.NOT_INHERITED, site, method.brief(), Members.declaringType(element));
    }
    String handle = CachedMethod.handleNameOf(method);
    if (takingNothing.contains(handle)) {
      findings.add(
          Problem.CACHE_NAME_CLASH,
          site,
          method.brief(),
          handle + "()",
          "a method of " + host.getSimpleName());
    }
    return cached.filter(sound -> findings.errorCount() == errorsBefore);
  }

  /** Its author asked for nothing, so what cannot be cached is passed over quietly. */
  private Optional<CachedMethod> cacheByContract(Overrides.Slot slot, Set<String> takingNothing) {
    Method method = slot.method();
    return slot.declarations().stream()
        .filter(element -> !element.getModifiers().contains(Modifier.FINAL)
            && (wrapper || !element.getModifiers().contains(Modifier.ABSTRACT))
            && !takingNothing.contains(CachedMethod.handleNameOf(method)))
        .flatMap(element -> contracts
            .of(element)
            .flatMap(contract ->
                new CachedMethodChecker(viewpoint, new Findings()).read(element, contract, method))
            .stream())
        .findFirst();
  }

  /** Such a method has been reported in its own class. */
  private boolean isUnsound(ExecutableElement element) {
    Viewpoint home = new Viewpoint(viewpoint.compilation(), Members.declaringType(element));
    return element.getModifiers().contains(Modifier.FINAL)
        || new CachedMethodChecker(home, new Findings())
            .read(element, MethodReader.read(home, home.host(), element))
            .isEmpty();
  }

  private boolean checkForwardable(Overrides.Slot slot) {
    Method method = slot.method();
    ExecutableElement element = slot.declarations().get(0);
    Element site = Members.declaringType(element).equals(host) ? element : host;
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
    return hidden.isEmpty() && !element.getModifiers().contains(Modifier.PRIVATE);
  }

  private boolean checkExtensible() {
    Optional<Modifier> closed = Stream.of(Modifier.FINAL, Modifier.SEALED)
        .filter(host.getModifiers()::contains)
        .findFirst();
    closed.ifPresent(
        modifier -> findings.add(Problem.CLOSED_CLASS, host, host.getSimpleName(), modifier));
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

  private static List<String> lintsOfExtending(Type self, List<ExecutableElement> members) {
    List<String> lints = new ArrayList<>();
    if (Hierarchy.isA(self, "java.io.Externalizable")) {
      lints.add("serial");
    }
    Set<String> interruptions = Set.of("java.lang.Exception", "java.lang.InterruptedException");
    if (Hierarchy.isA(self, "java.lang.AutoCloseable")
        && members.stream()
            .filter(m ->
                m.getSimpleName().contentEquals("close") && m.getParameters().isEmpty())
            .flatMap(close -> close.getThrownTypes().stream())
            .anyMatch(thrown -> interruptions.contains(thrown.toString()))) {
      lints.add("try");
    }
    return lints;
  }

  private static Set<String> simpleNames(Stream<? extends Element> elements) {
    return elements
        .map(element -> element.getSimpleName().toString())
        .collect(toCollection(TreeSet::new));
  }
}
