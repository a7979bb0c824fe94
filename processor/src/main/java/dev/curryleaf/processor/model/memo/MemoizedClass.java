package dev.curryleaf.processor.model.memo;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The caching subclass of a class, or the caching wrapper of an interface.
 *
 * @param self the host's type, whose arguments are {@code typeParameters}
 * @param inheritedNames the names of the methods and fields that it may inherit
 * @param inheritedClasses the inherited names that hide classes: of member classes, and some fields
 * @param notAProperty the annotation for handles that look like getters
 * @param lints the warnings that merely extending the host draws
 */
public record MemoizedClass(
    ClassName name,
    Host host,
    Shape shape,
    List<TypeParameter> typeParameters,
    Type.Declared self,
    List<Constructor> constructors,
    List<OverriddenMethod> overrides,
    Set<String> inheritedNames,
    Set<String> inheritedClasses,
    Optional<ClassName> notAProperty,
    List<String> lints) {

  /** What kind of class it is. */
  public enum Shape {
    SUBCLASS,
    ABSTRACT_SUBCLASS,
    WRAPPER
  }

  /** A constructor to repeat. */
  public record Constructor(Method method, RepeatedAnnotations annotations) {}

  /**
   * The class's header as a signature, so that it can be renamed like one: its type variables, with
   * the type that it extends as the result.
   */
  public Signature header() {
    return new Signature(typeParameters, List.of(), false, self, List.of(), null);
  }

  /** The methods that it caches. */
  public List<CachedMethod> cached() {
    return overrides.stream()
        .flatMap(override -> Stream.ofNullable(override.cache()))
        .toList();
  }

  /** Every method and constructor that it repeats. */
  public List<Method> methods() {
    return Stream.concat(
            constructors.stream().map(Constructor::method),
            overrides.stream().map(OverriddenMethod::method))
        .toList();
  }

  /** The classes that the repeated annotations name. */
  public List<ClassName> classesInAnnotations() {
    return Stream.concat(
            constructors.stream().map(Constructor::annotations),
            overrides.stream().map(OverriddenMethod::annotations))
        .flatMap(annotations -> annotations.classes().stream())
        .map(ClassFacts::name)
        .toList();
  }
}
