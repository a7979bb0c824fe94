package dev.curryleaf.processor.write.memo;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.curryleaf.processor.model.form.Overloads;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.write.common.Annotations;
import dev.curryleaf.processor.write.common.Declarations;
import dev.curryleaf.processor.write.common.DocTags;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the methods of a handle that take one overload's key. */
final class HandleOperations {
  private final Handle handle;
  private final Cache cache;
  private final String reference;
  private final Method method;
  private final Signature signature;
  private final List<Operand> keys;
  private final boolean exposed;

  /** Takes the expression for the overload's cache. */
  HandleOperations(Handle handle, Cache cache, String reference) {
    this.handle = handle;
    this.cache = cache;
    this.reference = reference;
    this.method = cache.method();
    this.signature = cache.signature(handle.scope());
    this.keys = cache.cached().keysIn(signature);
    this.exposed = handle.accessOf(cache).isPresent();
  }

  // public void invalidate(int n) { CACHE.invalidate(new FibEntry(n)); }
  MethodSpec invalidate() {
    Operation operation = new Operation("invalidate", List.of());
    operation.endInVarargs();
    operation
        .spec
        .addJavadoc("Forgets one result of {@code $L}.\n", method.brief())
        .addStatement("$L.invalidate($L)", reference, cache.newEntry(signature));
    return operation.build();
  }

  // public Optional<Long> peek(int n) { return CACHE.kept(new FibEntry(n)); }
  MethodSpec peek() {
    Operation operation = new Operation("peek", List.of(signature.result()));
    operation.endInVarargs();
    operation.tags.own("@return the result, or nothing if none is kept or it is null");
    operation
        .spec
        .addJavadoc("Reads a result of {@code $L} without computing or waiting.\n", method.brief())
        .addJavadoc(uncheckedVariables())
        .returns(TypeNames.parameterized(Support.OPTIONAL, List.of(presentResult())))
        .addStatement("return $L.kept($L)", reference, cache.newEntry(signature));
    return operation.build();
  }

  // public void put(int n, long result) { CACHE.put(new FibEntry(n), result); }
  MethodSpec put() {
    Operation operation = new Operation("put", List.of(signature.result()));
    String result = new Locals(signature.operands()).claim("result");
    operation.tags.own("@param $L what calls with that key are to return", result);
    operation
        .spec
        .addJavadoc("Keeps a result of {@code $L}, in place of any other.\n", method.brief())
        .addJavadoc(uncheckedVariables())
        .addParameter(TypeNames.parameter(new Operand(
            result,
            signature.result(),
            method.resultNullness().stream().filter(Annotations::fitsParameters).toList())))
        .addStatement("$L.put($L,$W$L)", reference, cache.newEntry(signature), result);
    return operation.build();
  }

  /** The result as an {@code Optional} holds it: boxed, and never null. */
  private TypeName presentResult() {
    Type result = signature.result();
    TypeName present = TypeNames.boxed(result).withoutAnnotations();
    boolean mayBeNull = result instanceof Type.Variable variable
        && handle.host().jspecifyPresent()
        && signature.declarationOf(variable).bounds().stream()
            .anyMatch(bound -> !Annotations.nullable(bound.annotations()).isEmpty());
    return mayBeNull
        ? present.annotated(AnnotationSpec.builder(Support.NON_NULL).build())
        : present;
  }

  /** A handle's type is released API, and has only the class's variables that the keys need. */
  private CodeBlock uncheckedVariables() {
    String names = signature.variablesNeededBy(Stream.of(signature.result())).stream()
        .filter(variable -> cache.perInstance() && variable.ofClass() && !isOfHandle(variable))
        .map(variable -> "<code>" + variable.name() + "</code>")
        .collect(joining(" and "));
    return names.isEmpty()
        ? CodeBlock.of("")
        : CodeBlock.of("The compiler cannot check $L against the instance's own type.\n", names);
  }

  private boolean isOfHandle(TypeParameter variable) {
    return variable.ofClass()
        && handle.typeParameters().stream().anyMatch(each -> each.name().equals(variable.name()));
  }

  /** A method whose first parameters are the key. */
  private final class Operation {
    final MethodSpec.Builder spec;
    final DocTags tags = new DocTags(method, exposed);
    final Lints lints = new Lints(handle.host()).repeats(method);

    /** Takes the types that it writes beside the key's. */
    Operation(String name, List<Type> others) {
      List<Type> types =
          Stream.concat(keys.stream().map(Operand::type), others.stream()).toList();
      List<TypeParameter> variables = signature.variablesNeededBy(types.stream()).stream()
          .filter(variable -> !isOfHandle(variable))
          .toList();
      lints
          .writes(types.stream())
          .writes(variables.stream().flatMap(variable -> variable.bounds().stream()))
          .add(
              "overloads",
              handle.caches().size() > 1
                  && types.stream().map(signature::erasure).anyMatch(Overloads::takesLambda));
      tags.typeParameters(variables).operands(signature, cache.cached().keys());
      spec = MethodSpec.methodBuilder(name)
          .addModifiers(exposed ? List.of(Modifier.PUBLIC) : List.of())
          .addTypeVariables(TypeNames.declarations(variables))
          .addParameters(keys.stream().map(TypeNames::parameter).toList());
    }

    /** Takes varargs if the key ends in them. */
    void endInVarargs() {
      if (signature.varargs() && cache.cached().keys().contains(method.arity() - 1)) {
        spec.varargs();
        if (!keys.get(keys.size() - 1).type().isReifiable()) {
          spec.addAnnotation(SafeVarargs.class).addModifiers(Modifier.FINAL);
          lints.add("varargs", true);
        }
      }
    }

    MethodSpec build() {
      return spec.addJavadoc(tags.build())
          .addAnnotations(Declarations.marking(method, handle.host()))
          .addAnnotations(lints.annotations())
          .build();
    }
  }
}
