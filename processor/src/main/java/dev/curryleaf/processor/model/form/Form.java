package dev.curryleaf.processor.model.form;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.type.TypeKind;

/**
 * One generated method.
 *
 * @param bound how many operands it takes; the rest are left to steps
 */
public record Form(Variant variant, int bound) {
  /** The method behind it. */
  public Method method() {
    return variant.method();
  }

  /** Its name. */
  public String name() {
    return variant.name();
  }

  /** How many operands are left to steps. */
  public int left() {
    return method().arity() - bound;
  }

  /** Whether it takes every operand and gives the result itself. */
  public boolean isPlain() {
    return left() == 0;
  }

  /** Whether it is the method itself, behind its cache. */
  public boolean isCachedEntry() {
    return isPlain() && !variant.negated() && !variant.flipped();
  }

  /** Whether its last step is a predicate. A {@code Boolean} that is only curried may be null. */
  public boolean endsInTest() {
    return method().signature().result().is(TypeKind.BOOLEAN)
        || variant.request().negation() != null;
  }

  /** The method's operands, by position: this form's parameters, then its steps. */
  public List<Integer> order() {
    return isPlain() ? variant.declaredOrder() : variant.supplyOrder();
  }

  /** The method's signature as this form shows it. */
  public Signature signature() {
    return isPlain()
        ? method().signature()
        : SubjectWidening.apply(variant.request(), order().get(method().arity() - 1));
  }

  /** Whether its last parameter is the method's varargs. */
  public boolean endsInVarargs() {
    return method().signature().varargs()
        && bound > 0
        && order().get(bound - 1) == method().arity() - 1;
  }

  /** The erased types of its parameters. */
  List<Type> erasedParameters() {
    Signature signature = method().signature();
    return order().subList(0, bound).stream()
        .map(position -> signature.erasure(signature.operands().get(position).type()))
        .toList();
  }

  /** Its erased signature; forms with the same one clash. */
  String key() {
    return spell(ClassName::canonicalName);
  }

  /** {@code pick(int)}, as messages spell it. */
  public String brief() {
    return spell(Names::brief);
  }

  /** Whether it is what its method was annotated for, rather than a negation or a shorter form. */
  boolean isPrincipal() {
    return !variant.negated() && left() <= 1;
  }

  /** Whether losing it is an error. */
  public boolean isRequired() {
    Request request = variant.request();
    return isPrincipal()
        && (isPlain() || request.needsFinalForm())
        && (!variant.flipped() || request.needsFlippedForm());
  }

  private String spell(Function<ClassName, String> className) {
    return erasedParameters().stream()
        .map(type -> type.spell(className))
        .collect(joining(", ", name() + "(", ")"));
  }
}
