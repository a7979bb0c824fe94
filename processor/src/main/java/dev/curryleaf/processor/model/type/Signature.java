package dev.curryleaf.processor.model.type;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A method seen as a static function of its operands.
 *
 * @param typeParameters those of the receiver's class first, then the method's
 * @param operands the receiver, if there is one, then the parameters
 * @param failure the nearest common supertype of the checked exceptions, if there are any
 */
public record Signature(
    List<TypeParameter> typeParameters,
    List<Operand> operands,
    boolean varargs,
    Type result,
    List<Type> thrown,
    @Nullable Type failure) {

  /** Every type that the declaration writes: bounds, operands, result and exceptions. */
  public Stream<Type> types() {
    List<Type> types = new ArrayList<>();
    for (TypeParameter parameter : typeParameters) {
      types.addAll(parameter.bounds());
    }
    for (Operand operand : operands) {
      types.add(operand.type());
    }
    types.add(result);
    types.addAll(thrown);
    return types.stream();
  }

  /** The signature with variables replaced throughout. */
  public Signature substitute(Map<String, ? extends Type> replacements) {
    return new Signature(
        typeParameters.stream()
            .map(parameter -> parameter.substitute(replacements))
            .toList(),
        operands.stream().map(o -> o.typed(o.type().substitute(replacements))).toList(),
        varargs,
        result.substitute(replacements),
        thrown.stream().map(type -> type.substitute(replacements)).toList(),
        failure == null ? null : failure.substitute(replacements));
  }

  /** The signature with other type parameters and operands. */
  public Signature with(List<TypeParameter> newTypeParameters, List<Operand> newOperands) {
    return new Signature(newTypeParameters, newOperands, varargs, result, thrown, failure);
  }

  /** The erasure of a type written in this signature. */
  public Type erasure(Type type) {
    if (type instanceof Type.Declared declared) {
      return Type.Declared.of(declared.facts());
    } else if (type instanceof Type.Array array) {
      return new Type.Array(erasure(array.component()), List.of());
    } else if (type instanceof Type.Variable variable) {
      return erasure(declarationOf(variable).bounds().get(0));
    }
    return new Type.Primitive(((Type.Primitive) type).kind(), List.of());
  }

  /** The variables that the types mention, and those that their bounds do, in declared order. */
  public List<TypeParameter> variablesNeededBy(Stream<Type> types) {
    Set<String> needed = new HashSet<>();
    Deque<String> pending = types.flatMap(Type::variables).collect(toCollection(ArrayDeque::new));
    while (!pending.isEmpty()) {
      String name = pending.remove();
      if (needed.add(name)) {
        declarationOf(Type.Variable.named(name)).bounds().stream()
            .flatMap(Type::variables)
            .forEach(pending::add);
      }
    }
    return typeParameters.stream()
        .filter(parameter -> needed.contains(parameter.name()))
        .toList();
  }

  /** Where a variable is declared. */
  public TypeParameter declarationOf(Type.Variable variable) {
    return typeParameters.stream()
        .filter(parameter -> parameter.name().equals(variable.name()))
        .findFirst()
        .orElseThrow();
  }
}
