package dev.curryleaf.processor.model.form;

import static java.util.stream.Collectors.groupingBy;

import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Type;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** Finds where a call could mean more than one of the forms that share a name. */
public final class Overloads {
  private static final List<TypeKind> WIDENING = List.of(
      TypeKind.BYTE,
      TypeKind.SHORT,
      TypeKind.CHAR,
      TypeKind.INT,
      TypeKind.LONG,
      TypeKind.FLOAT,
      TypeKind.DOUBLE);

  /** A parameter that could be given a lambda, among the forms of one name. */
  private record Slot(String name, int position) {}

  private final Map<String, List<Form>> finalVarargs;
  private final Map<Slot, List<Form>> takingLambdas = new HashMap<>();

  /** Takes all the forms of one companion. */
  public Overloads(List<Form> forms) {
    finalVarargs = forms.stream()
        .filter(form -> form.left() == 1 && form.endsInVarargs())
        .collect(groupingBy(Form::name));
    for (Form form : forms) {
      for (Slot slot : slotsOf(form)) {
        takingLambdas.computeIfAbsent(slot, key -> new ArrayList<>()).add(form);
      }
    }
  }

  /**
   * Whether a form keeps its varargs. A plain form takes an array instead if a call could also mean
   * a final form.
   */
  public boolean isVarargs(Form form) {
    return form.endsInVarargs()
        && !(form.isPlain()
            && finalVarargs.getOrDefault(form.name(), List.of()).stream()
                .anyMatch(other -> oneCallFitsBoth(form, other)));
  }

  /** Whether javac may warn that a lambda could be meant for this form or for another. */
  public boolean competesForLambdas(Form form) {
    for (Slot slot : slotsOf(form)) {
      for (Form other : takingLambdas.getOrDefault(slot, List.of())) {
        if (!other.equals(form)
            && (other.bound() == form.bound() || other.endsInVarargs() || form.endsInVarargs())) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Slot> slotsOf(Form form) {
    List<Type> parameters = form.erasedParameters();
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (takesLambda(parameters.get(i))) {
        slots.add(new Slot(form.name(), i));
      }
    }
    return slots;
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
