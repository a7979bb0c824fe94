package dev.curryleaf.processor.model.memo;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;

/**
 * The caching subclass of a class, or the caching wrapper of an interface.
 *
 * @param self the host's type, whose arguments are {@code typeParameters}
 * @param forwarded the interface's methods that have no cache
 * @param inheritedNames the names of the methods that it inherits
 * @param inheritedClasses the simple names of the member classes that it inherits
 * @param lints the warnings that merely extending the host draws
 */
public record MemoizedClass(
    ClassName name,
    Host host,
    Shape shape,
    List<TypeParameter> typeParameters,
    Type.Declared self,
    List<Constructor> constructors,
    List<CachedMethod> cached,
    List<Method> forwarded,
    Set<String> inheritedNames,
    Set<String> inheritedClasses,
    List<String> lints) {

  /** What kind of class it is. */
  public enum Shape {
    SUBCLASS,
    ABSTRACT_SUBCLASS,
    WRAPPER
  }

  /** A constructor to repeat. Its operands carry all their annotations. */
  public record Constructor(Method method, List<AnnotationMirror> annotations) {}

  /** Its type variables, with the type that it extends as the result. */
  public Signature header() {
    return new Signature(typeParameters, List.of(), false, self, List.of(), null);
  }

  /** Every method and constructor that it repeats. */
  public List<Method> methods() {
    return Stream.of(
            constructors.stream().map(Constructor::method),
            cached.stream().map(CachedMethod::method),
            forwarded.stream())
        .flatMap(Function.identity())
        .toList();
  }
}
