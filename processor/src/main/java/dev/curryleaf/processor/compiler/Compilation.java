package dev.curryleaf.processor.compiler;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Deprecation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The compiler's services, and what has been learnt about classes during one round. */
public final class Compilation {
  private final ProcessingEnvironment environment;
  private final SourceTrees trees;
  private final Set<String> sourceTypes;
  private final Set<String> newTypes;
  private final Map<TypeElement, ClassFacts> facts = new HashMap<>();
  private final Map<String, Boolean> existing = new HashMap<>();
  private final Map<Element, Map<TypeElement, Boolean>> visibility = new HashMap<>();
  private final PromisedClasses promised = new PromisedClasses();

  /** Takes the canonical names of the types from source: all so far, and those of this round. */
  public Compilation(
      ProcessingEnvironment environment, Set<String> sourceTypes, Set<String> newTypes) {
    this.environment = environment;
    this.trees = SourceTrees.of(environment);
    this.sourceTypes = sourceTypes;
    this.newTypes = newTypes;
  }

  /** The classes that signatures may name although they are yet to be written. */
  public PromisedClasses promised() {
    return promised;
  }

  /**
   * Whether the type-use annotations in a class show. Before JDK 22, javac reads none from jars.
   */
  public boolean showsTypeAnnotationsOf(TypeElement type) {
    return isFromSource(type) || isEclipse() || Runtime.version().feature() >= 22;
  }

  /** The compiler's element utilities. */
  public Elements elements() {
    return environment.getElementUtils();
  }

  /** The compiler's type utilities. */
  public Types types() {
    return environment.getTypeUtils();
  }

  /** The checks that need method bodies. */
  public SourceTrees trees() {
    return trees;
  }

  /** Whether the compiler is ecj, which warns of the lint names that only javac knows. */
  public boolean isEclipse() {
    return elements().getClass().getName().startsWith("org.eclipse.");
  }

  /** Whether a type is compiled here, rather than read from a class file. */
  public boolean isFromSource(TypeElement type) {
    return sourceTypes.contains(type.getQualifiedName().toString());
  }

  /** Whether other processors have yet to finish a round with the type. */
  public boolean isNewThisRound(TypeElement type) {
    return newTypes.contains(type.getQualifiedName().toString());
  }

  /** The class of that canonical name, as the code around {@code viewer} would find it. */
  public Optional<TypeElement> find(String name, Element viewer) {
    ModuleElement module = elements().getModuleOf(viewer);
    TypeElement found = module == null || isEclipse()
        ? elements().getTypeElement(name)
        : elements().getTypeElement(module, name);
    return found != null && found.asType().getKind() == TypeKind.DECLARED
        ? Optional.of(found)
        : Optional.empty();
  }

  /** Whether a package has a top-level class of that name. */
  public boolean hasClass(String packageName, String simpleName, Element viewer) {
    return existing.computeIfAbsent(
        packageName.isEmpty() ? simpleName : packageName + "." + simpleName,
        name -> find(name, viewer).isPresent());
  }

  /** Where to keep which classes the package of a type can see. */
  public Map<TypeElement, Boolean> visibilityFrom(TypeElement viewer) {
    return visibility.computeIfAbsent(elements().getPackageOf(viewer), key -> new HashMap<>());
  }

  /** What matters about a class to code that names it. */
  public ClassFacts factsOf(TypeElement type) {
    return facts.computeIfAbsent(
        type,
        key -> new ClassFacts(
            ClassName.get(type),
            type,
            isGeneric(type),
            elements().isFunctionalInterface(type),
            deprecationOf(type),
            isAuxiliary(type)));
  }

  /** The deprecation of an element or of a type around it, whichever is strongest. */
  public Deprecation deprecationOf(Element element) {
    Deprecation strongest = Deprecation.NONE;
    for (Element each : Members.withEnclosingTypes(element)) {
      Optional<Attributes> annotation = KnownAnnotation.DEPRECATED.on(each);
      if (annotation.flatMap(a -> a.get("forRemoval", Boolean.class)).orElse(false)) {
        return Deprecation.FOR_REMOVAL;
      } else if (annotation.isPresent() || elements().isDeprecated(each)) {
        strongest = Deprecation.ORDINARY;
      }
    }
    return strongest;
  }

  private static boolean isGeneric(TypeElement type) {
    return !type.getTypeParameters().isEmpty()
        || Members.enclosingInstance(type).filter(Compilation::isGeneric).isPresent();
  }

  private boolean isAuxiliary(TypeElement type) {
    List<Element> chain = Members.withEnclosingTypes(type);
    TypeElement topLevel = (TypeElement) chain.get(chain.size() - 1);
    return !topLevel.getModifiers().contains(Modifier.PUBLIC) && trees.isInFileOfAnother(topLevel);
  }
}
