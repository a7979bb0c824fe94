package dev.curryleaf.processor.write.memo;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.form.Overloads;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Declarations;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.Scope;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the handle on the caches of one name, and the method that returns it. */
record HandleWriter(ClassName name, List<Cache> caches, Host host, Scope scope) {
  // public static FibCache fibCache() { return new FibCache(FIB_CACHE); }
  // public static final class FibCache extends MemoHandle { public void invalidate(int n) {...} }
  void addTo(TypeSpec.Builder owner) {
    Cache first = caches.get(0);
    List<TypeParameter> typeParameters = classVariables();
    TypeName type = TypeNames.applied(name, typeParameters);
    List<Modifier> access = widestAccess();
    owner.addMethod(MethodSpec.methodBuilder(first.cached().handleName())
        .addJavadoc("The cache of {@code $L}.\n\n", first.method().name())
        .addJavadoc("@return a handle to inspect, invalidate or clear it\n")
        .addModifiers(access)
        .addModifiers(first.perInstance() ? List.of() : List.of(Modifier.STATIC))
        .returns(type)
        .addStatement(
            "return new $T($L)",
            type,
            Calls.join(caches.stream().map(Cache::reference).toList()))
        .build());

    TypeSpec.Builder handle = TypeSpec.classBuilder(name)
        .addJavadoc("A handle on the cache of {@code $L}.\n", first.method().name())
        .addJavadoc(typeParameters.isEmpty() ? "" : "\n")
        .addJavadoc(Declarations.typeParameterTags(typeParameters))
        .addAnnotations(new Lints(host)
            .declares(typeParameters)
            .writes(typeParameters.stream().flatMap(parameter -> parameter.bounds().stream()))
            .annotations())
        .addModifiers(access.toArray(Modifier[]::new))
        .addModifiers(Modifier.STATIC, Modifier.FINAL)
        .addTypeVariables(TypeNames.declarations(typeParameters))
        .superclass(Support.HANDLE)
        .addMethod(MethodSpec.constructorBuilder()
            .addJavadoc("Joins the caches of the overloads.\n\n@param caches one for each\n")
            .addModifiers(Modifier.PRIVATE)
            .addParameter(ArrayTypeName.of(Support.CACHE), "caches")
            .varargs()
            .addStatement("super(caches)")
            .build());
    for (int i = 0; i < caches.size(); i++) {
      handle.addMethod(invalidate(i));
    }
    owner.addType(handle.build());
  }

  private MethodSpec invalidate(int overload) {
    Cache cache = caches.get(overload);
    Signature signature = cache.signature(scope);
    List<Operand> keys = cache.cached().keysIn(signature);
    List<TypeParameter> typeParameters = variablesOfKey(cache).stream()
        .filter(p -> !(cache.perInstance() && p.ofClass()))
        .toList();
    Lints lints = new Lints(host)
        .repeats(cache.method())
        .writes(keys.stream().map(Operand::type))
        .writes(typeParameters.stream().flatMap(parameter -> parameter.bounds().stream()))
        .add(
            "overloads",
            caches.size() > 1
                && keys.stream().anyMatch(k -> Overloads.takesLambda(signature.erasure(k.type()))));
    MethodSpec.Builder method = MethodSpec.methodBuilder("invalidate")
        .addJavadoc("Forgets one result of {@code $L}.\n", cache.method().brief())
        .addJavadoc(keys.isEmpty() ? "" : "\n")
        .addJavadoc(Declarations.typeParameterTags(typeParameters))
        .addModifiers(accessOf(cache).isEmpty() ? List.of() : List.of(Modifier.PUBLIC))
        .addTypeVariables(TypeNames.declarations(typeParameters))
        .addStatement(
            "cache($L).invalidate($L)", overload, cache.newEntry(cache.hash(signature), signature));
    keys.forEach(key -> method
        .addParameter(TypeNames.parameter(key))
        .addJavadoc("@param $L part of its key\n", key.name()));
    if (signature.varargs() && cache.cached().keys().contains(cache.method().arity() - 1)) {
      method.varargs();
      if (!keys.get(keys.size() - 1).type().isReifiable()) {
        method.addAnnotation(SafeVarargs.class).addModifiers(Modifier.FINAL);
        lints.add("varargs", true);
      }
    }
    return method
        .addAnnotations(Declarations.marking(cache.method(), host))
        .addAnnotations(lints.annotations())
        .build();
  }

  /** An instance's handle is generic in those of its class's variables that the keys need. */
  private List<TypeParameter> classVariables() {
    Set<String> needed = caches.stream()
        .filter(Cache::perInstance)
        .flatMap(cache -> variablesOfKey(cache).stream())
        .map(TypeParameter::name)
        .collect(toSet());
    return caches.get(0).signature(scope).typeParameters().stream()
        .filter(parameter -> parameter.ofClass() && needed.contains(parameter.name()))
        .toList();
  }

  private List<TypeParameter> variablesOfKey(Cache cache) {
    Signature signature = cache.signature(scope);
    return signature.variablesNeededBy(
        cache.cached().keysIn(signature).stream().map(Operand::type));
  }

  private List<Modifier> widestAccess() {
    return caches.stream()
        .flatMap(cache -> accessOf(cache).stream())
        .min(Comparator.naturalOrder())
        .stream()
        .toList();
  }

  private Optional<Modifier> accessOf(Cache cache) {
    boolean visibleOutside =
        cache.perInstance() ? host.isPublic() : cache.method().is(Method.Trait.PUBLIC);
    return cache.method().access().filter(modifier -> visibleOutside);
  }
}
