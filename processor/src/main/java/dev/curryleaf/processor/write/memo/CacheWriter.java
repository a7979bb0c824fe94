package dev.curryleaf.processor.write.memo;

import static java.util.stream.Collectors.groupingBy;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.Invalidation;
import dev.curryleaf.processor.model.memo.ResultRule;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names and writes the caches of one generated class, be it a companion, subclass or wrapper. */
public final class CacheWriter {
  private final Host host;
  private final Scope scope;
  private final IdentityHashMap<Method, Cache> caches = new IdentityHashMap<>();
  private final List<Handle> handles = new ArrayList<>();
  private final @Nullable FieldsWriter fields;

  /**
   * Claims the names of the nested classes, so it comes before any other use of the scope.
   *
   * @param instanceMembers for caches that live with each instance, the method names that are
   *     taken; null for a companion
   */
  public CacheWriter(
      ClassName owner,
      Host host,
      Scope scope,
      List<CachedMethod> methods,
      @Nullable Set<String> instanceMembers) {
    this.host = host;
    this.scope = scope;
    Set<String> holders = new HashSet<>(instanceMembers == null ? Set.of() : instanceMembers);
    Map<String, List<CachedMethod>> byName = methods.stream()
        .collect(
            groupingBy(cached -> cached.method().name(), LinkedHashMap::new, Collectors.toList()));
    // Handles are API: their names must not depend on the order of the methods.
    Map<String, Function<List<Cache>, Handle>> handleOf = new HashMap<>();
    new TreeSet<>(byName.keySet()).forEach(name -> handleOf.put(name, nameHandle(owner, name)));
    this.fields = instanceMembers == null ? null : new FieldsWriter(owner, host, scope, holders);
    byName.forEach((name, overloads) -> {
      List<Cache> shared = new ArrayList<>();
      for (CachedMethod cached : overloads) {
        Cache cache = nameCache(owner, cached, holders);
        shared.add(cache);
        caches.put(cached.method(), cache);
      }
      handles.add(Objects.requireNonNull(handleOf.get(name)).apply(shared));
    });
  }

  private Cache nameCache(ClassName owner, CachedMethod cached, Set<String> holders) {
    String name = cached.method().name();
    if (fields != null && cached.isKeptInFields()) {
      String fallback = Names.claim(name + "FromMemo", holders);
      return new Cache(cached, Support.ENTRY, fallback, fields.declareResult(cached));
    }
    ClassName entry = owner.nestedClass(scope.claimNestedClass(Names.capitalize(name) + "Entry"));
    if (fields == null) {
      return new Cache(cached, entry, Names.claim(Names.constant(name) + "_CACHE", holders), null);
    }
    String holder = Names.claim(name + "Memo", holders);
    return new Cache(cached, entry, holder, fields.declareCache(cached, holder));
  }

  /** Names a handle's class after its method alone, and gives what makes it from its caches. */
  private Function<List<Cache>, Handle> nameHandle(ClassName owner, String method) {
    ClassName wanted = owner.nestedClass(Names.ascii(Names.capitalize(method) + "Cache"));
    ClassName numbered = owner.nestedClass(scope.claimNestedClass(wanted.simpleName()));
    ClassName name = scope.claimExactly(wanted) ? wanted : numbered;
    Optional<ClassName> former = Optional.of(numbered).filter(other -> !other.equals(name));
    return overloads -> new Handle(name, former, overloads, host, scope);
  }

  /** The classes that the caches of these methods name. */
  public static List<ClassName> classesFor(List<CachedMethod> methods) {
    Stream<ClassName> inSettings = methods.stream()
        .map(CachedMethod::settings)
        .flatMap(settings -> Stream.concat(
            Stream.ofNullable(settings.store()),
            settings.rules().stream().flatMap(ResultRule::classes)))
        .map(ClassFacts::name);
    return methods.isEmpty()
        ? List.of()
        : Stream.concat(Support.ALL.stream(), inSettings).toList();
  }

  /** The signature that a cached method is to be declared with. */
  public Signature signatureOf(Method method) {
    return cacheOf(method).signature(scope);
  }

  /**
   * The body of a cached method.
   *
   * @param callOfOriginal writes a call of the original with the given operands
   * @param lints gains the warnings that the body draws
   */
  public CodeBlock body(
      Method method, Function<List<CodeBlock>, CodeBlock> callOfOriginal, Lints lints) {
    return new CachedCall(cacheOf(method), signatureOf(method)).write(callOfOriginal, lints);
  }

  /** The call of a method that tries the instance's fields before its cache. */
  Optional<LazyCall> lazyCall(Method method) {
    Cache cache = cacheOf(method);
    return cache.fields() instanceof InstanceFields.OfResult result
        ? Optional.of(new LazyCall(cache, result))
        : Optional.empty();
  }

  /** The body of an {@code @Invalidates} method, around the call of the original. */
  CodeBlock invalidatingBody(
      Signature signature, List<Invalidation> invalidations, CodeBlock original) {
    InvalidatingCall call = new InvalidatingCall(signature, scope);
    invalidations.forEach(each -> call.drop(each, cacheOf(each.target().method())));
    return call.write(original);
  }

  /**
   * Adds the handles, then the caches and their entry classes.
   *
   * @param notAProperty the annotation for the handles that look like getters
   */
  public void addMembersTo(TypeSpec.Builder type, Optional<ClassName> notAProperty) {
    for (Handle handle : handles) {
      new HandleWriter(handle)
          .addTo(
              type,
              notAProperty.stream()
                  .filter(annotation -> handle.caches().get(0).cached().hasHandleLikeGetter())
                  .map(annotation -> AnnotationSpec.builder(annotation).build())
                  .toList());
    }
    for (Handle handle : handles) {
      for (Cache cache : handle.caches()) {
        HolderWriter.addTo(type, cache, host);
        if (!cache.cached().isKeptInFields()) {
          type.addType(new EntryWriter(cache, host, scope).write());
        }
      }
    }
    if (fields != null && !handles.isEmpty()) {
      fields.addTo(type);
    }
  }

  private Cache cacheOf(Method method) {
    return Objects.requireNonNull(caches.get(method));
  }
}
