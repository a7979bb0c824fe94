package dev.curryleaf.processor.compiler;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.compiler.classfile.ClassFileReader;
import dev.curryleaf.processor.compiler.classfile.TypeAnnotations;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Deprecation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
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
  private final SourceTypes sources;
  private final EarlierOutput earlierOutput;
  private final Map<TypeElement, Optional<TypeAnnotations>> restored = new HashMap<>();
  private final Map<TypeElement, ClassFacts> facts = new HashMap<>();
  private final Map<String, Boolean> existing = new HashMap<>();
  private final Map<Element, Map<TypeElement, Boolean>> visibility = new HashMap<>();
  private final PromisedClasses promised = new PromisedClasses();

  /** Starts a round of the pass that has been given these sources. */
  public Compilation(ProcessingEnvironment environment, SourceTypes sources) {
    this.environment = environment;
    this.trees = SourceTrees.of(environment);
    this.sources = sources;
    this.earlierOutput = new EarlierOutput(environment.getFiler(), environment.getElementUtils());
  }

  /** What earlier compilations of this module have left. */
  public EarlierOutput earlierOutput() {
    return earlierOutput;
  }

  /** The classes that signatures may name although they are yet to be written. */
  public PromisedClasses promised() {
    return promised;
  }

  /** Whether the type-use annotations in a class are known, from the compiler or its class file. */
  public boolean showsTypeAnnotationsOf(TypeElement type) {
    return mirrorsHaveAnnotations(type) || restore(type).isPresent();
  }

  /** The type-use annotations in a class that are missing from the compiler's mirrors. */
  public TypeAnnotations hiddenAnnotationsOf(TypeElement type) {
    return mirrorsHaveAnnotations(type)
        ? TypeAnnotations.NONE
        : restore(type).orElse(TypeAnnotations.NONE);
  }

  /** Before JDK 22, javac reads none from class files. */
  private boolean mirrorsHaveAnnotations(TypeElement type) {
    return isFromSource(type)
        || isEclipse()
        || Runtime.version().feature() >= 22
        || trees.hasSource(type);
  }

  /** Only for this module's own classes, whose annotations a clean build would see. */
  private Optional<TypeAnnotations> restore(TypeElement type) {
    return restored.computeIfAbsent(
        type,
        key -> earlierOutput
            .classFile(type)
            .map(bytes -> ClassFileReader.read(bytes, name -> find(name, type), types())));
  }

  /** The compiler's element utilities. */
  public Elements elements() {
    return environment.getElementUtils();
  }

  /** The compiler's type utilities. */
  public Types types() {
    return environment.getTypeUtils();
  }

  /** What only the compiler's syntax trees can tell. */
  public SourceTrees trees() {
    return trees;
  }

  /** The language level of the sources. */
  public SourceVersion sourceVersion() {
    return environment.getSourceVersion();
  }

  /** Whether the compiler is ecj, in an editor or not. */
  public boolean isEclipse() {
    return Eclipse.isCompiler(environment);
  }

  /** Whether the compiler is run by the Eclipse IDE or its language server. */
  public boolean isEditor() {
    return Eclipse.isEditor(environment);
  }

  /** Whether a type is compiled here, rather than read from a class file. */
  public boolean isFromSource(TypeElement type) {
    return sources.contains(type);
  }

  /** Whether other processors have yet to finish a round with the type. */
  public boolean isNewThisRound(TypeElement type) {
    return sources.isNew(type);
  }

  /** Whether a top-level class is the one that a compact source file declares implicitly. */
  public boolean isImplicitClass(TypeElement topLevel) {
    // javac gives such a class a name, but does not find it by that name.
    String name = topLevel.getQualifiedName().toString();
    return topLevel.getModifiers().contains(Modifier.FINAL)
        && !name.contains(".")
        && (name.isEmpty() || find(name, topLevel).isEmpty());
  }

  /** Whether an element's doc comment is written with {@code ///}, as it can be from JDK 23. */
  public boolean hasMarkdownComment(Element element) {
    try {
      Object kind =
          Elements.class.getMethod("getDocCommentKind", Element.class).invoke(elements(), element);
      return String.valueOf(kind).equals("END_OF_LINE");
    } catch (ReflectiveOperationException earlierJdk) {
      return false;
    }
  }

  /** What finds the type again in a later round. */
  public TypeKey keyOf(TypeElement type) {
    ModuleElement module = elements().getModuleOf(type);
    return new TypeKey(
        module == null ? "" : module.getQualifiedName().toString(),
        type.getQualifiedName().toString());
  }

  /** This round's element for a type that an earlier round has seen. */
  public TypeElement typeOf(TypeKey key) {
    return key.module().isEmpty()
        ? elements().getTypeElement(key.canonicalName())
        : elements().getTypeElement(elements().getModuleElement(key.module()), key.canonicalName());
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
    TypeElement topLevel = Members.topLevel(type);
    return !topLevel.getModifiers().contains(Modifier.PUBLIC) && trees.isInFileOfAnother(topLevel);
  }
}
