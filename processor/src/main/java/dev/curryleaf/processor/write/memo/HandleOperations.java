package dev.curryleaf.processor.write.memo;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.MethodSpec;
import dev.curryleaf.processor.model.form.Overloads;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.write.common.Declarations;
import dev.curryleaf.processor.write.common.DocTags;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.List;
import java.util.Set;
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

  /** A method whose first parameters are the key. */
  private final class Operation {
    final MethodSpec.Builder spec;
    final DocTags tags = new DocTags(method, exposed);
    final Lints lints = new Lints(handle.host()).repeats(method);

    /** Takes the types that it writes beside the key's. */
    Operation(String name, List<Type> others) {
      List<Type> types =
          Stream.concat(keys.stream().map(Operand::type), others.stream()).toList();
      Set<String> ofHandle =
          handle.typeParameters().stream().map(TypeParameter::name).collect(toSet());
      List<TypeParameter> variables = signature.variablesNeededBy(types.stream()).stream()
          .filter(variable -> !(variable.ofClass() && ofHandle.contains(variable.name())))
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
