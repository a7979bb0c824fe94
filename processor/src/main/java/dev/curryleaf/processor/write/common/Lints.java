package dev.curryleaf.processor.write.common;

import com.palantir.javapoet.AnnotationSpec;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Deprecation;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The warnings that one generated declaration cannot help drawing, and no others. */
public final class Lints {
  private static final Set<String> UNKNOWN_TO_ECJ = Set.of(
      "ArrayRecordComponent",
      "NullAway",
      "NullAway.Init",
      "UnsynchronizedOverridesSynchronized",
      "try",
      "auxiliaryclass",
      "overloads",
      "restricted",
      "varargs");

  private final Host host;
  private final SortedSet<String> names = new TreeSet<>();
  private boolean deprecated;

  /** Starts with none. */
  public Lints(Host host) {
    this.host = host;
    this.deprecated = host.facts().deprecation() != Deprecation.NONE;
  }

  /** Adds a lint if the condition holds. */
  public Lints add(String name, boolean condition) {
    if (condition && !(host.eclipse() && UNKNOWN_TO_ECJ.contains(name))) {
      names.add(name);
    }
    return this;
  }

  /** Notes that the declaration is itself deprecated, which quiets ordinary deprecation. */
  public Lints inDeprecated(Deprecation deprecation) {
    deprecated |= deprecation != Deprecation.NONE;
    return this;
  }

  /** Notes a use of something that may be deprecated. */
  public Lints uses(Deprecation deprecation) {
    return add("deprecation", deprecation == Deprecation.ORDINARY)
        .add("removal", deprecation == Deprecation.FOR_REMOVAL);
  }

  /** Notes that the declaration names a class. */
  public Lints uses(ClassFacts named) {
    return uses(named.deprecation()).add("auxiliaryclass", named.auxiliary());
  }

  /** Notes that the declaration writes these types. */
  public Lints writes(Stream<Type> types) {
    types.flatMap(Type::classes).forEach(type -> uses(type.facts()).add("rawtypes", type.isRaw()));
    return this;
  }

  /** Notes that it casts to a type. No compiler warns of an array of a raw type there. */
  public Lints castsTo(Type type) {
    if (type instanceof Type.Array
        && type.elementType() instanceof Type.Declared target
        && target.isRaw()) {
      return uses(target.facts());
    }
    return writes(Stream.of(type));
  }

  /** Notes that the declaration repeats the method's signature, or part of it. */
  public Lints repeats(Method method) {
    method.silencedChecks().forEach(check -> add(check, !host.eclipse()));
    return declares(method.signature().typeParameters());
  }

  /**
   * Notes that it declares these variables. A bound such as {@code A & AutoCloseable} draws the
   * {@code try} lint, as a class with those supertypes would.
   */
  public Lints declares(List<TypeParameter> variables) {
    for (TypeParameter variable : variables) {
      add(
          "try",
          variable.bounds().size() > 1
              && variable.bounds().stream()
                  .anyMatch(b -> Hierarchy.isA(b, "java.lang.AutoCloseable")));
    }
    return this;
  }

  /** Notes that the declaration calls the method. */
  public Lints calls(Method method) {
    return uses(method.deprecation())
        .add("auxiliaryclass", method.owner().facts().auxiliary())
        .add(
            "unchecked",
            method.is(host.eclipse() ? Method.Trait.UNCHECKED : Method.Trait.INHERITED_RAW))
        .add("restricted", method.is(Method.Trait.RESTRICTED));
  }

  /** The names to suppress. */
  public List<String> needed() {
    return names.stream()
        .filter(name -> !host.suppressed().contains(name))
        .filter(name -> !(deprecated && name.equals("deprecation")))
        .toList();
  }

  /** The {@code @SuppressWarnings}, if any is needed. */
  public List<AnnotationSpec> annotations() {
    AnnotationSpec.Builder suppression = AnnotationSpec.builder(SuppressWarnings.class);
    List<String> needed = needed();
    needed.forEach(name -> suppression.addMember("value", "$S", name));
    return needed.isEmpty() ? List.of() : List.of(suppression.build());
  }
}
