package dev.curryleaf.processor.model.form;

import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Drops the type variables that only the subject mentions, and only once: {@code List<T>} becomes
 * {@code List<?>}, so that the form needs no type witness.
 *
 * <p>A variable stays where no type without it would accept the same values and still fit the
 * original method: under two levels of type arguments, or with several bounds.
 */
final class SubjectWidening {
  private final Signature signature;
  private final boolean nullMarked;

  /**
   * Whether the form calls the companion's cached method. That is static, so explicit type
   * arguments for it must include the class's variables.
   */
  private final boolean callsCachedEntry;

  private final Set<String> dropped = new HashSet<>();

  private SubjectWidening(Request request) {
    Method method = request.method();
    this.callsCachedEntry = request.cache() != null;
    this.signature = method.signature();
    this.nullMarked = method.is(Method.Trait.NULL_MARKED);
  }

  static Signature apply(Request request, int subject) {
    Method method = request.method();
    Signature signature = method.signature();
    if (signature.typeParameters().isEmpty() || method.is(Method.Trait.NEEDS_WITNESS)) {
      return signature;
    }
    SubjectWidening widening = new SubjectWidening(request);
    List<Operand> operands = new ArrayList<>(signature.operands());
    operands.set(
        subject,
        operands.get(subject).typed(widening.widen(operands.get(subject).type())));
    return signature.with(
        signature.typeParameters().stream()
            .filter(parameter -> !widening.dropped.contains(parameter.name()))
            .toList(),
        operands);
  }

  private Type widen(Type subject) {
    return subject instanceof Type.Declared declared
        ? declared.mapArguments(this::widenArgument)
        : toBound(subject);
  }

  /** {@code T} or {@code T[]} with its bound in place of the variable. */
  private Type toBound(Type type) {
    if (type instanceof Type.Array array) {
      return new Type.Array(toBound(array.component()), array.annotations());
    } else if (type instanceof Type.Variable variable && drop(variable)) {
      return boundOf(variable).annotated(variable.annotations());
    }
    return type;
  }

  private Type widenArgument(Type argument) {
    Type inner = argument;
    boolean lower = false;
    if (argument instanceof Type.Wildcard wildcard && wildcard.bound() != null) {
      inner = wildcard.bound();
      lower = wildcard.lower();
    }
    if (!(inner instanceof Type.Variable variable)) {
      return argument;
    }
    // A wildcard takes on the bounds of the class's own variable without repeating them.
    boolean unbounded =
        signature.declarationOf(variable).ofClass() || boundOf(variable).is(Object.class);
    if ((lower && !unbounded) || !drop(variable)) {
      return argument;
    }
    // Where types are null-marked, a bare wildcard would admit nulls that the variable does not.
    boolean keepsNullsOut = nullMarked
        && !lower
        && !signature.declarationOf(variable).ofClass()
        && boundOf(variable).annotations().isEmpty()
        && variable.annotations().isEmpty();
    Type bound =
        unbounded && !keepsNullsOut ? null : boundOf(variable).annotated(variable.annotations());
    return new Type.Wildcard(bound, false, List.of());
  }

  private boolean drop(Type.Variable variable) {
    TypeParameter parameter = signature.declarationOf(variable);
    long uses = uses(signature.types(), variable);
    boolean droppable = parameter.ofClass()
        ? uses - uses(parameter.bounds().stream(), variable) == 1
            && !(callsCachedEntry && needsWitness())
        : uses == 1 && parameter.bounds().size() == 1 && !needsWitness();
    if (droppable) {
      dropped.add(variable.name());
    }
    return droppable;
  }

  /**
   * Whether the call needs explicit type arguments, because it throws a type variable that cannot
   * be inferred from any operand.
   */
  private boolean needsWitness() {
    return signature.failure() instanceof Type.Variable thrown
        && uses(signature.operands().stream().map(Operand::type), thrown) == 0;
  }

  private Type boundOf(Type.Variable variable) {
    return signature.declarationOf(variable).bounds().get(0);
  }

  private static long uses(Stream<Type> types, Type.Variable variable) {
    return types.flatMap(Type::variables).filter(variable.name()::equals).count();
  }
}
