package dev.curryleaf.release;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.ModuleNode;

/**
 * Lists what other code can depend on, so that whatever would break that code takes a line away.
 */
final class ApiReader {
  private static final String GENERATED = "Ldev/curryleaf/support/Generated;";

  private final ClassFiles classes;
  private final IntPredicate isReachable;
  private final Predicate<ClassNode> isOffered;

  private ApiReader(ClassFiles classes, IntPredicate isReachable, Predicate<ClassNode> isOffered) {
    this.classes = classes;
    this.isReachable = isReachable;
    this.isOffered = isOffered;
  }

  /** The module's descriptor, and what is public or protected in the packages that it exports. */
  static Listing ofLibrary(ClassFiles classes) {
    Optional<ModuleNode> module = classes.find("module-info").map(type -> type.module);
    Listing listing = ofPackages(
        classes,
        name -> module.isEmpty()
            || orEmpty(module.get().exports).anyMatch(export -> export.packaze.equals(name)));
    module.ifPresent(found ->
        facts(found).forEach(fact -> listing.add("module " + found.name, fact)));
    return listing;
  }

  /** What is public or protected in the packages whose internal names pass the test. */
  static Listing ofPackages(ClassFiles classes, Predicate<String> isExported) {
    return new ApiReader(
            classes,
            ClassFiles::isPublicOrProtected,
            type -> isExported.test(type.name.replaceFirst("/?[^/]*$", "")))
        .read();
  }

  /** All that is not private in generated classes, since their users share a package with them. */
  static Listing ofGenerated(ClassFiles classes) {
    ClassFiles generated = classes.filter(type -> {
      ClassNode topLevel = classes
          .find(Objects.requireNonNullElse(type.nestHostClass, type.name))
          .orElseThrow();
      return orEmpty(topLevel.invisibleAnnotations).anyMatch(mark -> mark.desc.equals(GENERATED));
    });
    return new ApiReader(generated, access -> (access & Opcodes.ACC_PRIVATE) == 0, type -> true)
        .read();
  }

  private Listing read() {
    Listing listing = new Listing();
    classes
        .all()
        .filter(this::isListed)
        .forEach(type -> facts(type)
            .map(fact -> fact.replaceAll("\\bjava\\.lang\\.(?=[A-Z])", ""))
            .forEach(fact -> listing.add(Declarations.dotted(type.name), fact)));
    return listing;
  }

  private boolean isListed(ClassNode type) {
    return isListed(ClassFiles.access(type))
        && ClassFiles.nesting(type)
            .map(nested -> nested.outerName != null
                && classes.find(nested.outerName).filter(this::isListed).isPresent())
            .orElseGet(() -> isOffered.test(type));
  }

  private boolean isListed(int access) {
    return isReachable.test(access) && (access & Opcodes.ACC_SYNTHETIC) == 0;
  }

  private Stream<String> facts(ClassNode type) {
    Stream<AnnotationNode> promises = orEmpty(type.visibleAnnotations)
        .filter(annotation ->
            annotation.desc.matches("Ljava/lang/(annotation/.*|FunctionalInterface);"));
    return Stream.of(
            Stream.of(Declarations.type(type)),
            promises.flatMap(Declarations::annotation),
            choices(type).stream(),
            obligations(type).stream(),
            withHiddenSupertypes(type)
                .flatMap(part -> supertypesAndMembers(part, part.equals(type))))
        .flatMap(facts -> facts);
  }

  private Stream<String> supertypesAndMembers(ClassNode type, boolean withConstructors) {
    List<String> hidden = hiddenSupertypes(type)
        .map(supertype -> Declarations.dotted(supertype.name))
        .toList();
    return Stream.of(
            Signatures.of(type).types().stream()
                .filter(name -> !name.equals("java.lang.Object"))
                .filter(name -> !hidden.contains(name.replaceFirst("<.*", "")))
                .map(name -> "is a " + name),
            type.fields.stream().filter(field -> isListed(field.access)).map(Declarations::field),
            type.methods.stream()
                .filter(method -> isListed(method.access) && !method.name.equals("<clinit>"))
                .filter(method -> withConstructors || !method.name.equals("<init>"))
                .map(Declarations::method))
        .flatMap(facts -> facts);
  }

  /** What a listed class inherits from an unlisted one counts as its own. */
  private Stream<ClassNode> withHiddenSupertypes(ClassNode type) {
    return Stream.concat(
        Stream.of(type), hiddenSupertypes(type).flatMap(this::withHiddenSupertypes));
  }

  private Stream<ClassNode> hiddenSupertypes(ClassNode type) {
    return classes.supertypes(type).filter(supertype -> !isListed(supertype));
  }

  /** On one line, because one more would break every implementation or use of the type. */
  private Optional<String> obligations(ClassNode type) {
    boolean isOpen = (type.access & Opcodes.ACC_ABSTRACT) != 0
        && type.permittedSubclasses == null
        && ((type.access & Opcodes.ACC_INTERFACE) != 0
            || type.methods.stream()
                .anyMatch(method -> method.name.equals("<init>") && isListed(method.access)));
    String names = withHiddenSupertypes(type)
        .flatMap(part -> part.methods.stream())
        .filter(ApiReader::mustBeSupplied)
        .map(method -> method.name)
        .sorted()
        .collect(joining(", ", "leaves to its users: {", "}"));
    return isOpen ? Optional.of(names) : Optional.empty();
  }

  /** On one line, because one more would break a switch that covers them all. */
  private Optional<String> choices(ClassNode type) {
    Stream<String> constants = type.fields.stream()
        .filter(field -> (field.access & Opcodes.ACC_ENUM) != 0)
        .map(field -> field.name);
    Stream<String> subclasses = orEmpty(type.permittedSubclasses)
        .filter(name -> classes.find(name).filter(this::isListed).isPresent())
        .map(Declarations::dotted)
        .sorted();
    return Optional.of(Stream.concat(constants, subclasses).collect(joining(", ")))
        .filter(names -> !names.isEmpty())
        .map(names -> "is one of: {" + names + "}");
  }

  private static boolean mustBeSupplied(MethodNode method) {
    return (method.access & Opcodes.ACC_ABSTRACT) != 0 && method.annotationDefault == null;
  }

  private static Stream<String> facts(ModuleNode module) {
    return Stream.concat(
        orEmpty(module.exports).map(export -> "exports " + Declarations.dotted(export.packaze)),
        orEmpty(module.requires)
            .filter(required -> (required.access & Opcodes.ACC_TRANSITIVE) != 0)
            .map(required -> "passes on " + required.module));
  }

  /** ASM has null for an empty list. */
  private static <T> Stream<T> orEmpty(List<T> list) {
    return Stream.ofNullable(list).flatMap(List::stream);
  }
}
