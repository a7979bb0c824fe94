package dev.curryleaf.processor.model.memo;

import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.model.type.TypeText;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javax.lang.model.element.Element;

/**
 * A method with a cache.
 *
 * @param site where to report on it
 * @param keys the positions, among the operands, of those that make up the key
 * @param lazyProperty whether it is no more than a field, which is not listed and has no settings
 */
public record CachedMethod(
    Method method, Element site, List<Integer> keys, CacheSettings settings, boolean lazyProperty) {
  /** The same method as a lazy property. */
  public CachedMethod asLazyProperty() {
    return new CachedMethod(method, site, keys, settings, true);
  }

  /**
   * Whether its result is kept in fields of the instance. A lazy property has a cache from the
   * start if it has {@code @NotKey} parameters, returns a future, holds a monitor or has type
   * variables of its own.
   */
  public boolean isKeptInFields() {
    return lazyProperty
        && method.arity() == 1
        && !returnsFuture()
        && !method.is(Method.Trait.SYNCHRONIZED)
        && method.signature().typeParameters().stream().allMatch(TypeParameter::ofClass);
  }

  /** The name of the method that returns its handle. */
  public String handleName() {
    return handleNameOf(method);
  }

  /** The same, for a method that is yet to be checked. */
  public static String handleNameOf(Method method) {
    return method.name() + "Cache";
  }

  /** Whether tools that look for bean properties would call its handle's method. */
  public boolean hasHandleLikeGetter() {
    return handleName().startsWith("get");
  }

  /** The operands that make up the key, from this method's signature or a renamed copy of it. */
  public List<Operand> keysIn(Signature signature) {
    return keys.stream().map(signature.operands()::get).toList();
  }

  /** The key's erased types, as {@link Class#getTypeName} spells them. Stores keep these. */
  public List<String> keyTypes() {
    Signature signature = method.signature();
    return keysIn(signature).stream()
        .map(key -> TypeText.binary(signature.erasure(key.type())))
        .toList();
  }

  /** Whether its result is a future that each caller can be given a copy of. */
  public boolean returnsFuture() {
    return isWatchedFuture(method.signature().result());
  }

  /** Whether the runtime can follow a result of this type, and stand in for it. */
  public static boolean isWatchedFuture(Type result) {
    return result.is(CompletableFuture.class) || result.is(CompletionStage.class);
  }

  /** What is cached: the result, or the value of a future. */
  public Type value() {
    return valueOf(method);
  }

  /** The same, for a method that is yet to be checked. */
  public static Type valueOf(Method method) {
    Type result = method.signature().result();
    if (!isWatchedFuture(result)) {
      return result;
    }
    Type value =
        ((Type.Declared) result).arguments().stream().findFirst().orElse(Type.Declared.OBJECT);
    if (value instanceof Type.Wildcard wildcard) {
      return wildcard.bound() == null || wildcard.lower() ? Type.Declared.OBJECT : wildcard.bound();
    }
    return value;
  }

  /** Whether a caller that waits for another may be interrupted out of it. */
  public boolean isInterruptible() {
    return method.signature().thrown().stream()
        .anyMatch(type -> type.is(InterruptedException.class)
            || type.is(Exception.class)
            || type.is(Throwable.class));
  }
}
