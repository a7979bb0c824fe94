package dev.curryleaf.processor.write.memo;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.write.common.Scope;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * The handle on the caches of one name.
 *
 * @param formerName what release 0.1.0 called its class, if that was numbered to avoid a namesake
 * @param caches one for each overload
 */
record Handle(
    ClassName name,
    Optional<ClassName> formerName,
    List<Cache> caches,
    List<TypeParameter> typeParameters,
    Host host,
    Scope scope) {

  Handle(
      ClassName name, Optional<ClassName> formerName, List<Cache> caches, Host host, Scope scope) {
    this(name, formerName, caches, variablesOf(caches, scope), host, scope);
  }

  /** The name of the cached methods. */
  String methodName() {
    return caches.get(0).method().name();
  }

  /** An instance's handle is generic in those of its class's variables that the keys need. */
  private static List<TypeParameter> variablesOf(List<Cache> caches, Scope scope) {
    Set<String> needed = caches.stream()
        .filter(Cache::perInstance)
        .flatMap(cache -> variablesOfKey(cache, scope).stream())
        .map(TypeParameter::name)
        .collect(toSet());
    return caches.get(0).signature(scope).typeParameters().stream()
        .filter(parameter -> parameter.ofClass() && needed.contains(parameter.name()))
        .toList();
  }

  /** That of the most visible overload. */
  Optional<Modifier> access() {
    return caches.stream()
        .flatMap(cache -> accessOf(cache).stream())
        .min(Comparator.naturalOrder());
  }

  /** Whether an overload's operations are public or protected. */
  Optional<Modifier> accessOf(Cache cache) {
    boolean visibleOutside =
        cache.perInstance() ? host.isPublic() : cache.method().is(Method.Trait.PUBLIC);
    return cache.method().access().filter(modifier -> visibleOutside);
  }

  private static List<TypeParameter> variablesOfKey(Cache cache, Scope scope) {
    Signature signature = cache.signature(scope);
    return signature.variablesNeededBy(
        cache.cached().keysIn(signature).stream().map(Operand::type));
  }
}
