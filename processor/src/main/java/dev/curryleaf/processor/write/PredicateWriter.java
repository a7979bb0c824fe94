package dev.curryleaf.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.form.Variant;
import dev.curryleaf.processor.type.Host;
import dev.curryleaf.processor.type.Operand;
import dev.curryleaf.processor.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class of a predicate. It is a record rather than a lambda so that it can print, and
 * rather than a plain class because HotSpot folds a constant record's fields.
 */
final class PredicateWriter {
  /** A component's accessor would clash with these methods of records and predicates. */
  private static final Set<String> NOT_FOR_COMPONENTS = Set.of(
      "clone",
      "finalize",
      "getClass",
      "hashCode",
      "memoize",
      "negate",
      "notify",
      "notifyAll",
      "toString",
      "unchecked",
      "wait");

  private PredicateWriter() {}

  // private record IsDivisibleBy(int divisor) implements IntPred {
  //   public boolean test(int year) { return Years.isDivisibleBy(year, divisor); }
  //   public String toString() { return Descriptions.call("isDivisibleBy", divisor); }
  // }
  static TypeSpec write(ClassName name, Variant variant, Host host, Scope scope) {
    FormView view =
        FormView.of(variant.finalForm(), name.topLevelClassName(), scope, NOT_FOR_COMPONENTS);
    Lints lints = new Lints(host)
        .writes(view.writtenTypes())
        .add(
            "ArrayRecordComponent",
            view.parameters().stream().anyMatch(o -> o.type() instanceof Type.Array));
    return TypeSpec.recordBuilder(name)
        .addJavadoc("What {@code $L} returns.\n", variant.finalForm().brief())
        .addJavadoc(
            view.parameters().isEmpty() && view.signature().typeParameters().isEmpty() ? "" : "\n")
        .addJavadoc(FormJavadoc.boundTags(view))
        .addAnnotations(Declarations.marking(view.method(), host))
        .addAnnotations(view.noteCall(lints).annotations())
        .addModifiers(Modifier.PRIVATE)
        .addTypeVariables(TypeNames.declarations(view.signature().typeParameters()))
        .recordConstructor(MethodSpec.constructorBuilder()
            .addParameters(view.parameters().stream().map(TypeNames::parameter).toList())
            .build())
        .addSuperinterface(view.returnType())
        .addMethod(test(view))
        .addMethod(description(view))
        .build();
  }

  private static MethodSpec test(FormView view) {
    Operand subject = view.steps().get(0);
    TypeName type = Steps.isUnboxed(subject.type())
        ? TypeNames.of(subject.type())
        : TypeNames.boxed(subject.type());
    return overriding("test")
        .returns(TypeName.BOOLEAN)
        .addParameter(ParameterSpec.builder(type, subject.name())
            .addAnnotations(Annotations.of(subject.annotations()))
            .build())
        .addExceptions(
            Stream.ofNullable(view.signature().failure()).map(TypeNames::of).toList())
        .addStatement("return $L", view.answer())
        .build();
  }

  private static MethodSpec description(FormView view) {
    List<CodeBlock> arguments =
        new ArrayList<>(List.of(CodeBlock.of("$S", view.form().name())));
    List<Operand> bound = view.parameters();
    for (int i = 0; i < bound.size(); i++) {
      String name = bound.get(i).name();
      if (i == bound.size() - 1 && view.form().endsInVarargs()) {
        arguments.add(CodeBlock.of("$T.spread($L)", FormView.DESCRIPTIONS, name));
      } else if (bound.size() == 1 && bound.get(i).type() instanceof Type.Array) {
        arguments.add(CodeBlock.of("($T) $L", Object.class, name));
      } else {
        arguments.add(CodeBlock.of("$L", name));
      }
    }
    return overriding("toString")
        .returns(String.class)
        .addStatement("return $T.call($L)", FormView.DESCRIPTIONS, Calls.join(arguments))
        .build();
  }

  private static MethodSpec.Builder overriding(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }
}
