package dev.curryleaf.processor.form;

import static java.util.stream.Collectors.groupingBy;

import dev.curryleaf.processor.type.Hierarchy;
import dev.curryleaf.processor.type.Type;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** How the forms of one name get along in calls. */
public final class Overloads {
  private static final List<TypeKind> WIDENING = List.of(
      TypeKind.BYTE,
      TypeKind.SHORT,
      TypeKind.CHAR,
      TypeKind.INT,
      TypeKind.LONG,
      TypeKind.FLOAT,
      TypeKind.DOUBLE);

  private final Map<String, List<Form>> byName;

  /** Takes all the forms of one companion. */
  public Overloads(List<Form> forms) {
    byName = forms.stream().collect(groupingBy(Form::name));
  }

  /** Whether a form keeps its varargs. A plain one gives way if a call could mean a final form. */
  public boolean isVarargs(Form form) {
    return form.endsInVarargs()
        && !(form.isPlain()
            && namesakes(form)
                .filter(other -> other.left() == 1 && other.endsInVarargs())
                .anyMatch(other -> oneCallFitsBoth(form, other)));
  }

  /** Whether javac may warn that a lambda could be meant for this form or for another. */
  public boolean competesForLambdas(Form form) {
    List<Type> mine = form.erasedParameters();
    if (mine.stream().noneMatch(Overloads::takesLambda)) {
      return false;
    }
    return namesakes(form)
        .filter(o -> o.bound() == form.bound() || o.endsInVarargs() || form.endsInVarargs())
        .map(Form::erasedParameters)
        .anyMatch(theirs -> IntStream.range(0, Math.min(mine.size(), theirs.size()))
            .anyMatch(i -> takesLambda(mine.get(i)) && takesLambda(theirs.get(i))));
  }

  private Stream<Form> namesakes(Form form) {
    return byName.getOrDefault(form.name(), List.of()).stream().filter(o -> !o.equals(form));
  }

  /** Whether a lambda could be passed for a parameter of this erased type. */
  public static boolean takesLambda(Type type) {
    return type.elementType() instanceof Type.Declared declared
        && declared.facts().functional();
  }

  private static boolean oneCallFitsBoth(Form one, Form other) {
    int fewestArguments = Math.max(one.bound(), other.bound()) - 1;
    return IntStream.range(0, fewestArguments)
        .allMatch(i -> overlap(argumentType(one, i), argumentType(other, i)));
  }

  private static Type argumentType(Form varargs, int index) {
    List<Type> parameters = varargs.erasedParameters();
    int last = parameters.size() - 1;
    return index < last ? parameters.get(index) : ((Type.Array) parameters.get(last)).component();
  }

  private static boolean overlap(Type one, Type other) {
    return accepts(one, other) || accepts(other, one);
  }

  private static boolean accepts(Type parameter, Type argument) {
    if (parameter instanceof Type.Primitive wide) {
      return argument instanceof Type.Primitive narrow
          ? wide.kind() == narrow.kind()
              || (WIDENING.contains(wide.kind()) && WIDENING.contains(narrow.kind()))
          : Stream.concat(WIDENING.stream(), Stream.of(TypeKind.BOOLEAN))
              .map(kind -> new Type.Primitive(kind, List.of()))
              .anyMatch(unboxed -> argument.is(unboxed.box()) && accepts(parameter, unboxed));
    } else if (parameter instanceof Type.Array array) {
      return argument instanceof Type.Array given && accepts(array.component(), given.component());
    } else if (argument instanceof Type.Primitive primitive) {
      return Stream.of(Object.class, Number.class, Comparable.class, Serializable.class)
          .anyMatch(type -> parameter.is(type) && type.isAssignableFrom(primitive.box()));
    }
    return parameter.is(Object.class)
        || Hierarchy.isA(argument, ((Type.Declared) parameter).name().canonicalName());
  }
}
