package dev.curryleaf.processor.write.common;

import static java.util.stream.Collectors.toCollection;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;

/**
 * The class names in one generated file. JavaPoet keeps classes from hiding each other; this keeps
 * type variables, parameters and nested classes from hiding them, by renaming those that would.
 */
public final class Scope {
  private final Map<String, Set<ClassName>> bySimpleName = new HashMap<>();
  private final Set<String> typeNames = new HashSet<>();
  private final Set<String> variableNames = new HashSet<>();
  /**
   * The new names of type variables. They are remembered, since a class's variable must be renamed
   * alike in all its methods.
   */
  private final Map<String, String> renamedVariables = new HashMap<>();

  /** Nested classes become files, and some file systems ignore case. */
  private final Set<String> nestedNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /**
   * The first word of each class's full name. If that is hidden, the class cannot be written at
   * all.
   */
  private final Set<String> firstWords = new HashSet<>();

  private final Set<String> publicNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** Takes the classes that the writer itself names, and the methods whose types it repeats. */
  public Scope(Collection<ClassName> named, Collection<Method> methods) {
    named.forEach(this::add);
    Stream.of(
            Object.class,
            String.class,
            Override.class,
            Deprecated.class,
            SafeVarargs.class,
            SuppressWarnings.class)
        .forEach(type -> add(ClassName.get(type)));
    for (Method method : methods) {
      add(method.owner().name());
      addAnnotations(method.resultNullness());
      Signature signature = method.signature();
      signature.typeParameters().forEach(parameter -> variableNames.add(parameter.name()));
      signature.operands().forEach(operand -> addAnnotations(operand.annotations()));
      Stream.concat(signature.types(), Stream.ofNullable(signature.failure()))
          .flatMap(Type::parts)
          .forEach(this::add);
    }
    nestedNames.addAll(typeNames);
  }

  /** A name for a nested class that hides nothing. */
  public String claimNestedClass(String wanted) {
    String name = Names.claim(Names.ascii(wanted), nestedNames);
    typeNames.add(name);
    return name;
  }

  /**
   * Gives a nested class the very name that it wants, even if that hides a class, which is then
   * written with its package.
   *
   * @return false if another has the name, or it would hide a package or a class without one
   */
  public boolean claimExactly(ClassName nested) {
    String name = nested.simpleName();
    if (!mayHide(name)
        || name.equals(nested.topLevelClassName().simpleName())
        || !publicNames.add(name)) {
      return false;
    }
    bySimpleName.computeIfAbsent(name, key -> new HashSet<>()).add(nested);
    typeNames.add(name);
    return true;
  }

  /** Whether all that a nested class of this name would hide can be written in another way. */
  public boolean mayHide(String name) {
    return !firstWords.contains(name);
  }

  /** Keeps nested classes and type variables from having names that inherited members have. */
  public void avoid(Collection<String> inherited) {
    for (String name : inherited) {
      bySimpleName.computeIfAbsent(name, key -> new HashSet<>()).add(ClassName.get("", name));
    }
    typeNames.addAll(inherited);
    nestedNames.addAll(inherited);
  }

  /** A name for a local class that hides nothing; any number of methods may use the same. */
  public String localClass(String wanted) {
    return fresh(
        Names.ascii(wanted),
        new HashSet<>(),
        name -> typeNames.contains(name) || variableNames.contains(name));
  }

  /** The signature with its type variables renamed where they would hide a class. */
  public Signature freeTypeVariables(Signature signature) {
    Map<String, Type> renamed = new HashMap<>();
    for (TypeParameter parameter : signature.typeParameters()) {
      if (typeNames.contains(parameter.name())) {
        String name = renamedVariables.computeIfAbsent(
            parameter.name(), old -> fresh(old, variableNames, typeNames::contains));
        renamed.put(parameter.name(), Type.Variable.named(name));
      }
    }
    return renamed.isEmpty() ? signature : signature.substitute(renamed);
  }

  /**
   * The signature with nothing in it hiding a class.
   *
   * @param qualifiers the classes that the body names in expressions, where a variable hides them
   * @param otherNames more names that no operand may have
   */
  public Signature free(
      Signature signature, Collection<ClassName> qualifiers, Set<String> otherNames) {
    Set<String> reserved = new HashSet<>(otherNames);
    // A legal name, but ecj cannot parse it after a cast.
    reserved.add("yield");
    qualifiers.forEach(qualifier -> reserved.addAll(spellingsOf(qualifier)));
    Signature freed = freeTypeVariables(signature);
    Set<String> taken =
        freed.operands().stream().map(Operand::name).collect(toCollection(HashSet::new));
    return freed.with(
        freed.typeParameters(),
        freed.operands().stream()
            .map(o -> reserved.contains(o.name())
                ? o.named(fresh(o.name(), taken, reserved::contains))
                : o)
            .toList());
  }

  /**
   * The words that the class may be written as starting with: its simple name, and the start of its
   * package if a namesake forces JavaPoet to write it in full.
   */
  private Set<String> spellingsOf(ClassName name) {
    String simpleName = name.topLevelClassName().simpleName();
    boolean contested = bySimpleName.getOrDefault(simpleName, Set.of()).size() > 1;
    return new HashSet<>(contested ? List.of(simpleName, firstWord(name)) : List.of(simpleName));
  }

  private static String fresh(String wanted, Set<String> taken, Predicate<String> reserved) {
    String name = Names.claim(wanted, taken);
    return reserved.test(name) ? fresh(wanted, taken, reserved) : name;
  }

  private void addAnnotations(List<AnnotationMirror> annotations) {
    annotations.forEach(a -> add(ClassName.get(Hierarchy.elementOf(a.getAnnotationType()))));
  }

  private void add(Type type) {
    addAnnotations(type.annotations());
    if (type instanceof Type.Declared declared) {
      add(declared.name());
    } else if (type instanceof Type.Primitive primitive) {
      add(ClassName.get(primitive.box()));
    }
  }

  private void add(ClassName name) {
    ClassName topLevel = name.topLevelClassName();
    bySimpleName.computeIfAbsent(topLevel.simpleName(), key -> new HashSet<>()).add(topLevel);
    typeNames.add(topLevel.simpleName());
    typeNames.add(firstWord(topLevel));
    firstWords.add(firstWord(topLevel));
  }

  private static String firstWord(ClassName name) {
    String canonical = name.canonicalName();
    int dot = canonical.indexOf('.');
    return dot < 0 ? canonical : canonical.substring(0, dot);
  }
}
