package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.compiler.classfile.TypeAnnotations;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;

/** Reads one method or constructor, as a member of a given class. */
public final class MethodReader {
  private final Viewpoint viewpoint;
  private final TypeElement owner;
  private final ExecutableElement element;
  private final TypeReader reader;
  private final TypeAnnotations hidden;
  private final List<String> parameterNames;
  private final Method.Kind kind;
  private final Set<Method.Trait> traits = EnumSet.noneOf(Method.Trait.class);

  private MethodReader(Viewpoint viewpoint, TypeElement owner, ExecutableElement element) {
    this.viewpoint = viewpoint;
    this.owner = owner;
    this.element = element;
    this.reader = new TypeReader(viewpoint);
    this.hidden = reader.hiddenIn(element);
    this.parameterNames = SourceNotes.parameterNames(element, viewpoint.compilation());
    if (element.getKind() == ElementKind.CONSTRUCTOR) {
      boolean inner = Members.enclosingInstance(owner).isPresent();
      kind = inner ? Method.Kind.INNER_CONSTRUCTOR : Method.Kind.CONSTRUCTOR;
    } else {
      kind = Members.isStatic(element) ? Method.Kind.STATIC : Method.Kind.INSTANCE;
    }
  }

  /**
   * Reads a method that {@code owner} declares or inherits.
   *
   * @throws MissingTypeException if its signature names a class that does not exist yet
   */
  public static Method read(Viewpoint viewpoint, TypeElement owner, ExecutableElement element) {
    try {
      return new MethodReader(viewpoint, owner, element).read();
    } catch (MissingTypeException missing) {
      // The compiler reports a class that source code misses, but not one that only a jar names.
      throw viewpoint.compilation().isFromSource(Members.declaringType(element))
          ? missing
          : new MissingTypeException(missing.what(), Problem.MISSING_CLASS);
    }
  }

  private Method read() {
    Compilation compilation = viewpoint.compilation();
    List<TypeParameter> typeParameters = new ArrayList<>();
    Type.Declared self = Type.Declared.of(compilation.factsOf(owner));
    if (kind != Method.Kind.STATIC) {
      typeParameters.addAll(reader.declareClass(owner));
      self = reader.selfType(owner);
      note(Method.Trait.INHERITED_RAW, !reader.inherit(owner, Members.declaringType(element)));
    }
    if (!traits.contains(Method.Trait.INHERITED_RAW)) {
      typeParameters.addAll(reader.declareMethod(element));
    }
    Types types = compilation.types();
    note(
        Method.Trait.UNCHECKED,
        traits.contains(Method.Trait.INHERITED_RAW)
            && element.getParameters().stream()
                .anyMatch(each -> !types.isSameType(each.asType(), types.erasure(each.asType()))));
    boolean constructor = element.getKind() == ElementKind.CONSTRUCTOR;
    Type result = constructor ? self : type(element.getReturnType(), hidden.result());
    Signature signature = signature(typeParameters, operands(self), result);

    note(
        Method.Trait.PUBLIC,
        element.getModifiers().contains(Modifier.PUBLIC)
            && Members.isPublicThroughout(owner)
            && Members.isPublicThroughout(viewpoint.host()));
    note(
        Method.Trait.NEEDS_WITNESS,
        compilation.isEclipse()
            && Stream.concat(
                    Stream.of(result),
                    signature.operands().stream()
                        .skip(kind == Method.Kind.INSTANCE ? 1 : 0)
                        .map(Operand::type))
                .flatMap(Type::classes)
                .anyMatch(type -> type.outer() != null));
    note(Method.Trait.SYNCHRONIZED, element.getModifiers().contains(Modifier.SYNCHRONIZED));
    note(
        Method.Trait.NULL_MARKED,
        Nullness.isMarked(element)
            && compilation.showsTypeAnnotationsOf(Members.declaringType(element)));
    note(Method.Trait.SAFE_VARARGS, KnownAnnotation.SAFE_VARARGS.isOn(element));
    note(Method.Trait.RESTRICTED, KnownAnnotation.RESTRICTED.isOn(element));
    return new Method(
        kind,
        self,
        (constructor ? owner : element).getSimpleName().toString(),
        signature,
        element.getParameters().stream()
            .map(parameter -> erased(parameter.asType()))
            .toList(),
        constructor ? List.of() : Nullness.declaredOn(element, result, reader),
        Stream.of(Modifier.PUBLIC, Modifier.PROTECTED)
            .filter(element.getModifiers()::contains)
            .findFirst(),
        compilation.deprecationOf(element).or(self.facts().deprecation()),
        traits,
        DocumentationReader.read(compilation, owner, element, parameterNames),
        SourceNotes.silencedChecks(element, compilation));
  }

  private Signature signature(List<TypeParameter> variables, List<Operand> operands, Type result) {
    List<? extends TypeMirror> exceptions = element.getThrownTypes();
    List<Type> thrown = IntStream.range(0, exceptions.size())
        .mapToObj(i -> type(exceptions.get(i), hidden.thrown(i)))
        .toList();
    boolean varargs = element.isVarArgs();
    Type failure = CheckedExceptions.commonSupertype(
        new Signature(variables, operands, varargs, result, thrown, null), viewpoint);
    return new Signature(variables, operands, varargs, result, thrown, failure);
  }

  private List<Operand> operands(Type.Declared self) {
    List<Operand> operands = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (int i = 0; i < parameterNames.size(); i++) {
      VariableElement parameter = element.getParameters().get(i);
      // Class files from other languages can hold names that Java reserves.
      String name = parameterNames.get(i);
      Type type = type(parameter.asType(), hidden.parameter(i));
      operands.add(new Operand(
          Names.claim(Names.isIdentifier(name) ? name : "arg", names),
          type,
          Nullness.declaredOn(parameter, type, reader)));
    }
    if (kind == Method.Kind.INSTANCE || kind == Method.Kind.INNER_CONSTRUCTOR) {
      Type.Declared receiver =
          kind == Method.Kind.INSTANCE ? self : reader.selfType(Members.declaringType(owner));
      String name = Names.decapitalize(receiver.name().simpleName());
      boolean usable = Names.isIdentifier(name) && !names.contains(name);
      operands.add(0, new Operand(Names.claim(usable ? name : "self", names), receiver, List.of()));
    }
    return operands;
  }

  private Type type(TypeMirror mirror, TypeAnnotations place) {
    return traits.contains(Method.Trait.INHERITED_RAW)
        ? erased(mirror)
        : reader.read(mirror, place);
  }

  private Type erased(TypeMirror mirror) {
    if (mirror.getKind() == TypeKind.TYPEVAR) {
      TypeParameterElement variable = (TypeParameterElement) ((TypeVariable) mirror).asElement();
      return variable.getBounds().isEmpty()
          ? Type.Declared.OBJECT
          : erased(variable.getBounds().get(0));
    } else if (mirror.getKind() == TypeKind.ARRAY) {
      return new Type.Array(erased(((ArrayType) mirror).getComponentType()), List.of());
    } else if (mirror.getKind() == TypeKind.DECLARED) {
      return Type.Declared.of(viewpoint.factsOf(Hierarchy.elementOf(mirror)));
    }
    return mirror.getKind().isPrimitive() || mirror.getKind() == TypeKind.VOID
        ? new Type.Primitive(mirror.getKind(), List.of())
        : Type.Declared.of(((Type.Declared) reader.read(mirror)).facts());
  }

  private void note(Method.Trait trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }
}
