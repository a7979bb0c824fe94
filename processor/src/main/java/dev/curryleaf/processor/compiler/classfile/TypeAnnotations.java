package dev.curryleaf.processor.compiler.classfile;

import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import org.objectweb.asm.TypeReference;

/**
 * The type-use annotations of one class file, seen from one place in it. Starting from the class,
 * each method here goes one step inwards: to a method, to one of its types, to a part of that type.
 */
public final class TypeAnnotations {
  /** For a class whose annotations the compiler shows, or that has no class file to read. */
  public static final TypeAnnotations NONE = new TypeAnnotations(Map.of(), "");

  private final Map<String, List<AnnotationMirror>> byPlace;
  private final String place;

  TypeAnnotations(Map<String, List<AnnotationMirror>> byPlace, String place) {
    this.byPlace = byPlace;
    this.place = place;
  }

  /** The step to a type in a declaration, given ASM's number for it. */
  static String stepTo(int typeReference) {
    return " " + typeReference + " ";
  }

  /** Whether the class has none anywhere. */
  public boolean isEmpty() {
    return byPlace.isEmpty();
  }

  /** The annotations at this very place. */
  public List<AnnotationMirror> here() {
    return byPlace.getOrDefault(place, List.of());
  }

  /** From the class, goes to the method with this name and these parameter descriptors. */
  public TypeAnnotations method(String nameAndParameters) {
    return step(nameAndParameters);
  }

  /** From the class, goes to a listed interface, or with -1 to the superclass. */
  public TypeAnnotations supertype(int index) {
    return step(TypeReference.newSuperTypeReference(index));
  }

  /** From the class or a method, goes to the declaration of a type variable. */
  public TypeAnnotations typeParameter(int index) {
    int sort =
        place.isEmpty() ? TypeReference.CLASS_TYPE_PARAMETER : TypeReference.METHOD_TYPE_PARAMETER;
    return step(TypeReference.newTypeParameterReference(sort, index));
  }

  /** From the class or a method, goes to a variable's bound. Interfaces count from 1. */
  public TypeAnnotations bound(int typeParameter, int bound) {
    int sort = place.isEmpty()
        ? TypeReference.CLASS_TYPE_PARAMETER_BOUND
        : TypeReference.METHOD_TYPE_PARAMETER_BOUND;
    return step(TypeReference.newTypeParameterBoundReference(sort, typeParameter, bound));
  }

  /** From a method, goes to its result. */
  public TypeAnnotations result() {
    return step(TypeReference.newTypeReference(TypeReference.METHOD_RETURN));
  }

  /** From a method, goes to a parameter's type. */
  public TypeAnnotations parameter(int index) {
    return step(TypeReference.newFormalParameterReference(index));
  }

  /** From a method, goes to a type that it throws. */
  public TypeAnnotations thrown(int index) {
    return step(TypeReference.newExceptionReference(index));
  }

  /** From an array type, goes to its component. */
  public TypeAnnotations component() {
    return step("[");
  }

  /** From {@code Outer.Inner}, where a place means the outermost class, goes to the next one. */
  public TypeAnnotations inner() {
    return step(".");
  }

  /** From a class type, goes to a type argument. */
  public TypeAnnotations argument(int index) {
    return step(index + ";");
  }

  /** From a wildcard, goes to its bound. */
  public TypeAnnotations wildcardBound() {
    return step("*");
  }

  private TypeAnnotations step(TypeReference type) {
    return step(stepTo(type.getValue()));
  }

  /** Steps inside a type are spelt as ASM prints a {@code TypePath}. */
  private TypeAnnotations step(String step) {
    return isEmpty() ? this : new TypeAnnotations(byPlace, place + step);
  }
}
