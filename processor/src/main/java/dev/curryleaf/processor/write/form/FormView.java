package dev.curryleaf.processor.write.form;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.curryleaf.processor.model.form.Form;
import dev.curryleaf.processor.model.form.Request;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.write.common.Annotations;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.Scope;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A form with the names and types that it is written with. */
record FormView(Form form, Signature signature, ClassName companion) {
  static final ClassName ARRAYS = ClassName.get(Arrays.class);
  static final ClassName OBJECTS = ClassName.get(Objects.class);
  static final ClassName DESCRIPTIONS = ClassName.get("dev.curryleaf.support", "Descriptions");

  /** The classes that bodies name, beside the method's own. */
  static final List<ClassName> CLASSES =
      List.of(ARRAYS, OBJECTS, DESCRIPTIONS, Annotations.JSPECIFY_NULLABLE);

  static FormView of(Form form, ClassName companion, Scope scope, Set<String> reservedNames) {
    List<ClassName> qualifiers = new ArrayList<>(CLASSES);
    qualifiers.addAll(List.of(form.method().owner().name(), companion));
    Stream.ofNullable(form.variant().request().cachedElsewhere()).forEach(qualifiers::add);
    return new FormView(form, scope.free(form.signature(), qualifiers, reservedNames), companion);
  }

  Method method() {
    return form.method();
  }

  List<Operand> parameters() {
    return ordered().subList(0, form.bound());
  }

  List<Operand> steps() {
    return ordered().subList(form.bound(), method().arity());
  }

  TypeName returnType(Host host) {
    if (!form.isPlain()) {
      return new Steps(host).chain(this);
    }
    return form.variant().negated() ? TypeName.BOOLEAN : TypeNames.of(signature.result());
  }

  /** The types that its declaration writes. */
  Stream<Type> writtenTypes() {
    List<Type> thrown = form.isPlain()
        ? signature.thrown()
        : Stream.ofNullable(signature.failure()).toList();
    return new Signature(
            signature.typeParameters(),
            signature.operands(),
            false,
            signature.result(),
            thrown,
            null)
        .types();
  }

  /**
   * An operand as an argument. A step receives primitives other than int, long and double boxed, so
   * they are cast back, or the call could pick another overload.
   */
  CodeBlock argument(Operand operand) {
    boolean boxed = operand.type() instanceof Type.Primitive
        && !Steps.isUnboxed(operand.type())
        && steps().stream().anyMatch(step -> step.name().equals(operand.name()));
    return boxed
        ? CodeBlock.of("($T) $L", TypeNames.of(operand.type()).withoutAnnotations(), operand.name())
        : CodeBlock.of("$L", operand.name());
  }

  /** {@code !Years.isDivisibleBy(year, divisor)}: the call, negated if the variant is. */
  CodeBlock answer() {
    List<CodeBlock> arguments =
        signature.operands().stream().map(this::argument).toList();
    CodeBlock call = callsOriginal()
        ? Calls.to(method(), signature, arguments)
        : CodeBlock.of(
            "$T.$L$L($L)",
            Objects.requireNonNullElse(form.variant().request().cachedElsewhere(), companion),
            Calls.witness(method(), signature, parameter -> true),
            method().name(),
            Calls.join(arguments));
    boolean unboxes = form.variant().negated() || (form.endsInTest() && !form.isPlain());
    if (unboxes && signature.result().is(Boolean.class)) {
      call = CodeBlock.of(
          "$T.requireNonNull($L,$W$S)", OBJECTS, call, method().name() + " returned null");
    }
    return form.variant().negated() ? CodeBlock.of("!$L", call) : call;
  }

  /** Whether {@link #answer} calls the method itself, rather than its cached entry. */
  private boolean callsOriginal() {
    Request request = form.variant().request();
    return (request.cache() == null && request.cachedElsewhere() == null) || form.isCachedEntry();
  }

  /** Notes what {@link #answer} may be warned of. A call within one file draws nothing. */
  Lints noteCall(Lints lints) {
    lints.add("NullAway", !form.isPlain() && widensToNullable());
    boolean withinFile = form.variant().request().cache() != null && !form.isCachedEntry();
    return withinFile ? lints : lints.calls(method());
  }

  /**
   * Whether the subject's type variable has been replaced by a nullable bound. Outside its JSpecify
   * mode, NullAway then wrongly reports the call of the original.
   */
  private boolean widensToNullable() {
    int subject = form.order().get(method().arity() - 1);
    Type declared = method().signature().operands().get(subject).type();
    return Annotations.nullable(declared.annotations()).isEmpty()
        && !Annotations.nullable(signature.operands().get(subject).type().annotations())
            .isEmpty();
  }

  /** Its own type variables in angle brackets, or nothing. */
  CodeBlock typeArguments() {
    return Calls.angled(
        signature.typeParameters().stream().map(TypeParameter::name).toList());
  }

  /** The operands other than the subject, in the order that they are supplied. */
  List<Operand> allButSubject() {
    return ordered().subList(0, method().arity() - 1);
  }

  private List<Operand> ordered() {
    return form.order().stream().map(signature.operands()::get).toList();
  }
}
