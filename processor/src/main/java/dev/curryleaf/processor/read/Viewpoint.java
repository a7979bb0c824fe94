package dev.curryleaf.processor.read;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Type;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * What a class generated beside a host type can see.
 *
 * @param inSubclass whether the code is in the body of a subclass of the host
 */
public record Viewpoint(Compilation compilation, TypeElement host, boolean inSubclass) {
  /** The view of a class that does not extend the host. */
  public Viewpoint(Compilation compilation, TypeElement host) {
    this(compilation, host, false);
  }

  /** The view from the body of a subclass of the host, which also sees what is protected. */
  public Viewpoint fromSubclass() {
    return new Viewpoint(compilation, host, true);
  }

  /** A name in the host's package. */
  public ClassName sibling(String simpleName) {
    return ClassName.get(compilation.factsOf(host).name().packageName(), simpleName);
  }

  /** The name that the host's {@code @Companion} asks for, valid or not, or else the usual one. */
  public String companionName() {
    return KnownAnnotation.COMPANION
        .on(host)
        .flatMap(companion -> companion.get("value", String.class))
        .orElseGet(() -> Names.flat(compilation.factsOf(host).name()) + "Fn");
  }

  /** The name of the host's caching subclass or wrapper. */
  public String memoizedName() {
    return "Memoized" + Names.flat(compilation.factsOf(host).name());
  }

  /** Whether a type variable of that name would hide a class, of which ecj warns. */
  boolean seesClassNamed(String simpleName) {
    return compilation.hasClass(compilation.factsOf(host).name().packageName(), simpleName, host)
        || compilation.hasClass("java.lang", simpleName, host);
  }

  /** Whether generated code may name the type. */
  public boolean canSee(TypeElement type) {
    // What the package can see is remembered for all its classes; a subclass may see more.
    Map<TypeElement, Boolean> known = compilation.visibilityFrom(host);
    Boolean visible = known.get(type);
    if (visible == null) {
      visible = isVisible(type, this::canReach);
      known.put(type, visible);
    }
    return visible || (inSubclass && isVisible(type, this::canUseStatically));
  }

  /** Whether generated code may use a member class or static member of a class that it can see. */
  public boolean canUseStatically(Element member) {
    return canReach(member)
        || (inSubclass
            && member.getModifiers().contains(Modifier.PROTECTED)
            && Hierarchy.superclasses(host).contains(Members.declaringType(member)));
  }

  /** What matters about a class, under a name that generated code can write if it has one. */
  public ClassFacts factsOf(TypeElement type) {
    ClassFacts facts = compilation.factsOf(type);
    if (!inSubclass || canSee(type)) {
      return facts;
    }
    return new ClassFacts(
        nameThroughHost(type).orElse(facts.name()),
        type,
        facts.generic(),
        facts.functional(),
        facts.deprecation(),
        facts.auxiliary());
  }

  /** {@code Host.Mode}, for a member class inherited from a class that cannot itself be named. */
  private Optional<ClassName> nameThroughHost(TypeElement type) {
    if (!inSubclass
        || !(type.getEnclosingElement() instanceof TypeElement outer)
        || !canUseStatically(type)) {
      return Optional.empty();
    }
    String name = type.getSimpleName().toString();
    boolean inherited = Hierarchy.supertypes(host).stream()
        .flatMap(supertype -> ElementFilter.typesIn(supertype.getEnclosedElements()).stream())
        .filter(member -> member.getSimpleName().contentEquals(name))
        .findFirst()
        .equals(Optional.of(type));
    return (inherited ? Optional.of(compilation.factsOf(host).name()) : nameThroughHost(outer))
        .filter(visible -> canSee(host))
        .map(visible -> visible.nestedClass(name));
  }

  private boolean isVisible(TypeElement type, Predicate<Element> accessible) {
    return Members.withEnclosingTypes(type).stream().allMatch(accessible)
        && (sharesPackageWith(type) || isExportedToHost(type));
  }

  /** Whether generated code may use a member of a class that it can see, as no subclass. */
  public boolean canReach(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (sharesPackageWith(member) && !modifiers.contains(Modifier.PRIVATE));
  }

  /** Whether the element is in the host's package. */
  public boolean sharesPackageWith(Element element) {
    return packageName(element).equals(packageName(host));
  }

  /** The first class in the types that generated code may not name. */
  public Optional<ClassName> firstHidden(Stream<Type> types) {
    return types
        .flatMap(Type::classes)
        .map(Type.Declared::facts)
        .filter(facts -> facts.element() != null && !canSee(facts.element()))
        .filter(
            facts -> nameThroughHost(Objects.requireNonNull(facts.element())).isEmpty())
        .map(ClassFacts::name)
        .findFirst();
  }

  /**
   * Whether a public class here could draw the {@code exports} lint: by showing the runtime's
   * types, if the host's module does not pass those on, or by repeating a signature that draws it.
   */
  public boolean leaksRequiredModules() {
    ModuleElement module = compilation.elements().getModuleOf(host);
    return module != null
        && !module.isUnnamed()
        && Members.isPublicThroughout(host)
        && exportsOf(module, host).findAny().isPresent()
        && (!passesOnRuntime(module)
            || Stream.concat(Stream.of(host), host.getEnclosedElements().stream())
                .anyMatch(each -> Suppressions.around(each).contains("exports")));
  }

  private static boolean passesOnRuntime(ModuleElement module) {
    return ElementFilter.requiresIn(module.getDirectives()).stream()
        .anyMatch(requires -> requires.isTransitive()
            && requires.getDependency().getQualifiedName().contentEquals("dev.curryleaf"));
  }

  private boolean isExportedToHost(TypeElement type) {
    Elements elements = compilation.elements();
    ModuleElement module = elements.getModuleOf(type);
    ModuleElement hostModule = elements.getModuleOf(host);
    return module == null
        || module.isUnnamed()
        || module.equals(hostModule)
        || elements.isAutomaticModule(module)
        || exportsOf(module, type)
            .map(exports -> Optional.ofNullable(exports.getTargetModules()))
            .anyMatch(to ->
                to.map(some -> some.isEmpty() || some.contains(hostModule)).orElse(true));
  }

  private Stream<ModuleElement.ExportsDirective> exportsOf(ModuleElement module, TypeElement type) {
    String packageName = packageName(type);
    return ElementFilter.exportsIn(module.getDirectives()).stream()
        .filter(exports -> exports.getPackage().getQualifiedName().contentEquals(packageName));
  }

  private String packageName(Element element) {
    return compilation.elements().getPackageOf(element).getQualifiedName().toString();
  }
}
