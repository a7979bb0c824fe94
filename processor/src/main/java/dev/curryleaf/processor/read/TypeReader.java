package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.Descriptors;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.compiler.SourceTrees;
import dev.curryleaf.processor.compiler.classfile.TypeAnnotations;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Turns the compiler's mirrors into {@link Type}s, giving each type variable a name of its own. */
public final class TypeReader {
  private final Viewpoint viewpoint;
  private final Map<String, Type> variables = new HashMap<>();
  private final Set<String> variableNames = new HashSet<>();

  /** Starts with no type variable in scope. */
  public TypeReader(Viewpoint viewpoint) {
    this.viewpoint = viewpoint;
  }

  /** Brings into scope the variables of a class and of its enclosing instances, outermost first. */
  public List<TypeParameter> declareClass(TypeElement type) {
    List<TypeParameter> declared = new ArrayList<>();
    Members.enclosingInstance(type).ifPresent(outer -> declared.addAll(declareClass(outer)));
    declared.addAll(declare(type.getTypeParameters(), true, hiddenIn(type)));
    return declared;
  }

  /** Brings a method's variables into scope. */
  List<TypeParameter> declareMethod(ExecutableElement method) {
    return declare(method.getTypeParameters(), false, hiddenIn(method));
  }

  /** A class whose variables are in scope, with them as its arguments. */
  public Type.Declared selfType(TypeElement type) {
    return new Type.Declared(
        viewpoint.compilation().factsOf(type),
        Members.enclosingInstance(type)
            .map(this::selfType)
            .filter(outer -> outer.facts().generic())
            .orElse(null),
        type.getTypeParameters().stream().map(this::variable).toList(),
        List.of());
  }

  /**
   * Gives the variables of {@code ancestor} the values that {@code type} gives them.
   *
   * @return false if a raw supertype lies between them, so that its members are inherited erased
   */
  boolean inherit(TypeElement type, TypeElement ancestor) {
    if (type.equals(ancestor)) {
      return true;
    }
    List<TypeMirror> supertypes = Hierarchy.directSupertypes(type);
    int firstInterface = supertypes.size() - type.getInterfaces().size();
    for (int i = 0; i < supertypes.size(); i++) {
      TypeMirror supertype = supertypes.get(i);
      if (supertype.getKind() == TypeKind.DECLARED
          && Hierarchy.supertypes(Hierarchy.elementOf(supertype)).contains(ancestor)) {
        Type.Declared direct =
            (Type.Declared) read(supertype, hiddenIn(type).supertype(i - firstInterface));
        bind(direct);
        return !direct.isRaw() && inherit(Hierarchy.elementOf(supertype), ancestor);
      }
    }
    return true;
  }

  /**
   * Reads a type whose variables are in scope.
   *
   * @throws MissingTypeException if it names a class that does not exist yet
   */
  public Type read(TypeMirror mirror) {
    return read(mirror, TypeAnnotations.NONE);
  }

  /** The same, given the type's place among the annotations that the compiler does not show. */
  Type read(TypeMirror mirror, TypeAnnotations hidden) {
    TypeAnnotations own = innermost(mirror, hidden);
    List<AnnotationMirror> annotations = annotationsOf(mirror, own);
    return switch (mirror.getKind()) {
      case DECLARED -> declared((DeclaredType) mirror, annotations, hidden);
      case ARRAY ->
        new Type.Array(
            read(((ArrayType) mirror).getComponentType(), hidden.component()), annotations);
      case TYPEVAR ->
        variable((TypeParameterElement) ((TypeVariable) mirror).asElement()).annotated(annotations);
      case WILDCARD -> wildcard((WildcardType) mirror, annotations, hidden);
      case BOOLEAN, BYTE, SHORT, INT, LONG, CHAR, FLOAT, DOUBLE, VOID ->
        new Type.Primitive(mirror.getKind(), annotations);
      default ->
        isKnownClass(mirror)
            ? declared((DeclaredType) mirror, annotations, hidden)
            : promised(mirror, annotations);
    };
  }

  /** The type-use annotations in a method's signature that the compiler does not show. */
  TypeAnnotations hiddenIn(ExecutableElement method) {
    TypeAnnotations inClass = hiddenIn(Members.declaringType(method));
    return inClass.isEmpty()
        ? inClass
        : inClass.method(Descriptors.of(method, viewpoint.compilation().elements()));
  }

  private TypeAnnotations hiddenIn(TypeElement type) {
    return viewpoint.compilation().hiddenAnnotationsOf(type);
  }

  /** In a class file, the place of {@code Outer.Inner} is that of {@code Outer}; this steps in. */
  private static TypeAnnotations innermost(TypeMirror mirror, TypeAnnotations place) {
    return !place.isEmpty()
            && mirror.getKind() == TypeKind.DECLARED
            && ((DeclaredType) mirror).getEnclosingType() instanceof DeclaredType outer
        ? innermost(outer, place).inner()
        : place;
  }

  private List<AnnotationMirror> annotationsOf(AnnotatedConstruct shown, TypeAnnotations hidden) {
    return visible(hidden.here().isEmpty() ? shown.getAnnotationMirrors() : hidden.here());
  }

  /** The annotations that generated code can repeat. */
  public List<AnnotationMirror> visible(List<? extends AnnotationMirror> annotations) {
    return annotations.isEmpty()
        ? List.of()
        : annotations.stream()
            .filter(this::canWrite)
            .<AnnotationMirror>map(annotation -> annotation)
            .toList();
  }

  /** Whether every class in an annotation, or in one of its values, can be named. */
  private boolean canWrite(Object value) {
    if (value instanceof AnnotationMirror annotation) {
      return canWrite(annotation.getAnnotationType())
          && annotation.getElementValues().values().stream()
              .allMatch(each -> canWrite(each.getValue()));
    } else if (value instanceof List<?> values) {
      return values.stream().allMatch(each -> canWrite(((AnnotationValue) each).getValue()));
    } else if (value instanceof VariableElement constant) {
      return canWrite(constant.asType());
    } else if (value instanceof TypeMirror type) {
      return switch (type.getKind()) {
        case ARRAY -> canWrite(((ArrayType) type).getComponentType());
        case DECLARED -> viewpoint.canSee(Hierarchy.elementOf(type));
        default -> type.getKind() != TypeKind.ERROR;
      };
    }
    return true;
  }

  /** An ancestor of a class whose variables are in scope, with the arguments that it gets. */
  public Type.Declared supertype(TypeElement type, TypeElement ancestor) {
    return inherit(type, ancestor)
        ? selfType(ancestor)
        : Type.Declared.of(viewpoint.compilation().factsOf(ancestor));
  }

  private List<TypeParameter> declare(
      List<? extends TypeParameterElement> parameters, boolean ofClass, TypeAnnotations hidden) {
    for (TypeParameterElement parameter : parameters) {
      String name = Names.claim(parameter.getSimpleName().toString(), variableNames);
      while (viewpoint.seesClassNamed(name)) {
        name = Names.claim(parameter.getSimpleName().toString(), variableNames);
      }
      variables.put(keyOf(parameter), Type.Variable.named(name));
    }
    List<TypeParameter> declared = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      TypeParameterElement parameter = parameters.get(i);
      List<Type> bounds = bounds(parameter, i, hidden);
      declared.add(new TypeParameter(
          ((Type.Variable) variable(parameter)).name(),
          bounds.isEmpty() ? List.of(Type.Declared.OBJECT) : bounds,
          annotationsOf(parameter, hidden.typeParameter(i)),
          ofClass));
    }
    return declared;
  }

  private List<Type> bounds(TypeParameterElement parameter, int index, TypeAnnotations hidden) {
    List<? extends TypeMirror> bounds = parameter.getBounds();
    boolean onlyInterfaces = !bounds.isEmpty()
        && bounds.get(0) instanceof DeclaredType first
        && first.asElement().getKind().isInterface();
    return IntStream.range(0, bounds.size())
        .mapToObj(i -> read(bounds.get(i), hidden.bound(index, onlyInterfaces ? i + 1 : i)))
        .toList();
  }

  private void bind(Type.Declared supertype) {
    if (supertype.outer() != null) {
      bind(supertype.outer());
    }
    List<? extends TypeParameterElement> parameters =
        Objects.requireNonNull(supertype.facts().element()).getTypeParameters();
    for (int i = 0; i < supertype.arguments().size(); i++) {
      variables.put(keyOf(parameters.get(i)), supertype.arguments().get(i));
    }
  }

  private Type variable(TypeParameterElement parameter) {
    return Objects.requireNonNull(variables.get(keyOf(parameter)), parameter::toString);
  }

  /** ecj has a different element for each annotated use of a variable, so they go by name. */
  private static String keyOf(TypeParameterElement parameter) {
    return (parameter.getGenericElement() instanceof TypeElement type
            ? type.getQualifiedName()
            : "")
        + "#"
        + parameter.getSimpleName();
  }

  private Type declared(
      DeclaredType mirror, List<AnnotationMirror> annotations, TypeAnnotations hidden) {
    TypeElement element = Hierarchy.elementOf(mirror);
    Type.Declared outer = null;
    if (Members.enclosingInstance(element).isPresent()
        && mirror.getEnclosingType().getKind() == TypeKind.DECLARED
        && read(mirror.getEnclosingType(), hidden) instanceof Type.Declared enclosing
        && enclosing.facts().generic()
        && !enclosing.isRaw()) {
      outer = enclosing;
    }
    List<? extends TypeMirror> written = mirror.getTypeArguments();
    TypeAnnotations own = innermost(mirror, hidden);
    List<Type> arguments = IntStream.range(0, written.size())
        .mapToObj(i -> read(written.get(i), own.argument(i)))
        .toList();
    return new Type.Declared(viewpoint.factsOf(element), outer, arguments, annotations);
  }

  private Type wildcard(
      WildcardType mirror, List<AnnotationMirror> annotations, TypeAnnotations hidden) {
    boolean lower = mirror.getSuperBound() != null;
    TypeMirror bound = lower ? mirror.getSuperBound() : mirror.getExtendsBound();
    return new Type.Wildcard(
        bound == null ? null : read(bound, hidden.wildcardBound()), lower, annotations);
  }

  /**
   * Whether only its arguments are unresolved; ecj gives the whole of such a type the kind ERROR.
   */
  private static boolean isKnownClass(TypeMirror mirror) {
    return mirror instanceof DeclaredType declared
        && declared.asElement().asType().getKind() == TypeKind.DECLARED;
  }

  private Type promised(TypeMirror unresolved, List<AnnotationMirror> annotations) {
    Compilation compilation = viewpoint.compilation();
    SourceTrees.Unresolved written = compilation.trees().describe(unresolved, viewpoint.host());

    ClassFacts facts = compilation
        .promised()
        .find(written.name(), compilation.factsOf(viewpoint.host()).name().packageName())
        .orElseThrow(() -> new MissingTypeException(written.name()));
    return new Type.Declared(
        facts, null, written.arguments().stream().map(this::read).toList(), annotations);
  }
}
