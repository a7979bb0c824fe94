package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.compiler.SourceTrees;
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
    declared.addAll(declare(type.getTypeParameters(), true));
    return declared;
  }

  /** Brings a method's variables into scope. */
  List<TypeParameter> declareMethod(ExecutableElement method) {
    return declare(method.getTypeParameters(), false);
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
    for (TypeMirror supertype : Hierarchy.directSupertypes(type)) {
      if (supertype.getKind() == TypeKind.DECLARED
          && Hierarchy.supertypes(Hierarchy.elementOf(supertype)).contains(ancestor)) {
        Type.Declared direct = (Type.Declared) read(supertype);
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
    List<AnnotationMirror> annotations = visible(mirror.getAnnotationMirrors());
    return switch (mirror.getKind()) {
      case DECLARED -> declared((DeclaredType) mirror, annotations);
      case ARRAY -> new Type.Array(read(((ArrayType) mirror).getComponentType()), annotations);
      case TYPEVAR ->
        variable((TypeParameterElement) ((TypeVariable) mirror).asElement()).annotated(annotations);
      case WILDCARD -> wildcard((WildcardType) mirror, annotations);
      case BOOLEAN, BYTE, SHORT, INT, LONG, CHAR, FLOAT, DOUBLE, VOID ->
        new Type.Primitive(mirror.getKind(), annotations);
      default ->
        isKnownClass(mirror)
            ? declared((DeclaredType) mirror, annotations)
            : promised(mirror, annotations);
    };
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
      List<? extends TypeParameterElement> parameters, boolean ofClass) {
    for (TypeParameterElement parameter : parameters) {
      String name = Names.claim(parameter.getSimpleName().toString(), variableNames);
      while (viewpoint.seesClassNamed(name)) {
        name = Names.claim(parameter.getSimpleName().toString(), variableNames);
      }
      variables.put(keyOf(parameter), Type.Variable.named(name));
    }
    List<TypeParameter> declared = new ArrayList<>();
    for (TypeParameterElement parameter : parameters) {
      List<Type> bounds = parameter.getBounds().stream().map(this::read).toList();
      declared.add(new TypeParameter(
          ((Type.Variable) variable(parameter)).name(),
          bounds.isEmpty() ? List.of(Type.Declared.OBJECT) : bounds,
          visible(parameter.getAnnotationMirrors()),
          ofClass));
    }
    return declared;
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

  private Type declared(DeclaredType mirror, List<AnnotationMirror> annotations) {
    TypeElement element = Hierarchy.elementOf(mirror);
    Type.Declared outer = null;
    if (Members.enclosingInstance(element).isPresent()
        && mirror.getEnclosingType().getKind() == TypeKind.DECLARED
        && read(mirror.getEnclosingType()) instanceof Type.Declared enclosing
        && enclosing.facts().generic()
        && !enclosing.isRaw()) {
      outer = enclosing;
    }
    return new Type.Declared(
        viewpoint.compilation().factsOf(element),
        outer,
        mirror.getTypeArguments().stream().map(this::read).toList(),
        annotations);
  }

  private Type wildcard(WildcardType mirror, List<AnnotationMirror> annotations) {
    boolean lower = mirror.getSuperBound() != null;
    TypeMirror bound = lower ? mirror.getSuperBound() : mirror.getExtendsBound();
    return new Type.Wildcard(bound == null ? null : read(bound), lower, annotations);
  }

  /** To ecj, a class with an unresolved argument is itself unresolved. */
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
