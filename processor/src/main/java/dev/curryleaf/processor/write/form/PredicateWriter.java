package dev.curryleaf.processor.write.form;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.write.common.Annotations;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Declarations;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.Scope;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class of a predicate. It is a record rather than a lambda so that it can print, and
 * rather than a plain class because HotSpot folds a constant record's fields. It is local because
 * javac 17's doclint finds fault with the components of any member record.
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

  /** The call that makes the predicate of a form, and the declaration that it needs. */
  record Code(CodeBlock declaration, CodeBlock creation) {}

  // record IsDivisibleBy(int divisor) implements IntPred {
  //   public boolean test(int year) { return Years.isDivisibleBy(year, divisor); }
  //   public String toString() { return Descriptions.call("isDivisibleBy", divisor); }
  // }
  // ... new IsDivisibleBy(divisor)
  static Code write(FormView form, Host host, Scope scope) {
    String name = scope.localClass(Names.capitalize(form.form().name()));
    FormView view =
        FormView.of(form.form().variant().finalForm(), form.companion(), scope, NOT_FOR_COMPONENTS);
    return new Code(
        CodeBlock.of("$L", declaration(name, view, host)),
        CodeBlock.of(
            "new $L$L($L)",
            name,
            view.typeArguments(),
            Calls.join(Calls.names(form.allButSubject()))));
  }

  private static TypeSpec declaration(String name, FormView view, Host host) {
    boolean holdsArray = view.parameters().stream().anyMatch(o -> o.type() instanceof Type.Array);
    return TypeSpec.recordBuilder(name)
        .addAnnotation(Declarations.GENERATED)
        .addAnnotations(new Lints(host).add("ArrayRecordComponent", holdsArray).annotations())
        .addTypeVariables(TypeNames.declarations(view.signature().typeParameters()))
        .recordConstructor(MethodSpec.constructorBuilder()
            .addParameters(view.parameters().stream().map(TypeNames::parameter).toList())
            .build())
        .addSuperinterface(view.returnType(host))
        .addMethod(test(view))
        .addMethod(description(view))
        .addMethods(holdsArray ? ArrayEquality.methods(name, view, host) : List.of())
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

  static MethodSpec.Builder overriding(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }
}
