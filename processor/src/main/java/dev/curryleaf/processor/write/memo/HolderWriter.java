package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.memo.CacheSettings;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Lints;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the members that create and hold a cache. */
final class HolderWriter {
  private HolderWriter() {}

  static void addTo(TypeSpec.Builder type, Cache cache, Host host) {
    Lints lints = new Lints(host);
    ClassFacts store = cache.cached().settings().store();
    if (store != null) {
      lints.uses(store);
    }
    if (!cache.method().hasReceiver()) {
      lints.uses(cache.method().owner().facts());
    }
    FieldSpec.Builder field = FieldSpec.builder(Support.CACHE, cache.holder(), Modifier.PRIVATE);
    if (cache.perInstance()) {
      // An initializer would run after the superclass's constructor, which may use the cache.
      field
          .addModifiers(Modifier.TRANSIENT, Modifier.VOLATILE)
          .addAnnotations(new Lints(host).add("NullAway.Init", true).annotations());
      type.addMethod(accessor(cache, host, lints));
    } else {
      field
          .addModifiers(Modifier.STATIC, Modifier.FINAL)
          .addAnnotations(lints.annotations())
          .initializer("$>$>$L$Z.build()$<$<", spec(cache, host));
    }
    type.addField(field.build());
  }

  // private MemoCache unitMemo() {
  //   if it is there and not copied by clone(), return it; else create it, once
  // }
  private static MethodSpec accessor(Cache cache, Host host, Lints lints) {
    return MethodSpec.methodBuilder(cache.holder())
        .addJavadoc("Creates the cache on first use, and anew in a clone.\n")
        .addAnnotations(lints.annotations())
        .addModifiers(Modifier.PRIVATE)
        .returns(Support.CACHE)
        .addStatement("$T cache = $L", Support.CACHE, cache.holder())
        .beginControlFlow("if (cache != null && cache.belongsTo(this))")
        .addStatement("return cache")
        .endControlFlow()
        .addStatement("$T lock = $T.class", Object.class, cache.entry())
        .beginControlFlow("synchronized (lock)")
        .beginControlFlow("if ($L == cache)", cache.holder())
        .addStatement("$L = $L$Z.buildFor(this)", cache.holder(), spec(cache, host))
        .endControlFlow()
        .addStatement("return $L", cache.holder())
        .endControlFlow()
        .build();
  }

  private static CodeBlock spec(Cache cache, Host host) {
    CacheSettings settings = cache.cached().settings();
    List<CodeBlock> identity = Stream.concat(
            Stream.of(host.facts().name().reflectionName(), cache.method().name()),
            cache.cached().keyTypes().stream())
        .map(text -> CodeBlock.of("$S", text))
        .toList();
    CodeBlock.Builder spec =
        CodeBlock.builder().add("$T.of($Z$L)", Support.SPEC, Calls.join(identity));
    settings.maxSize().ifPresent(size -> spec.add("$Z.maxSize($L)", literal(size)));
    settings.afterWrite().ifPresent(nanos -> spec.add("$Z.expireAfterWrite($L)", duration(nanos)));
    settings
        .afterAccess()
        .ifPresent(nanos -> spec.add("$Z.expireAfterAccess($L)", duration(nanos)));
    spec.add(settings.cacheNulls() ? "" : "$Z.skipNulls()")
        .add(settings.stats() ? "$Z.stats()" : "")
        .add(cache.cached().returnsFuture() ? "$Z.future()" : "");
    if (!cache.method().hasReceiver()) {
      spec.add(
          "$Z.host($T.lookup(), $T.class)",
          Support.METHOD_HANDLES,
          cache.method().owner().name());
    }
    if (settings.store() != null) {
      // A constructor reference would load the store's class along with the companion.
      spec.add(
          "$Z.store(() -> new $T$L())",
          settings.store().name(),
          settings.store().generic() ? "<>" : "");
    }
    return spec.build();
  }

  private static CodeBlock duration(long nanos) {
    return Stream.of(
            TimeUnit.DAYS,
            TimeUnit.HOURS,
            TimeUnit.MINUTES,
            TimeUnit.SECONDS,
            TimeUnit.MILLISECONDS)
        .filter(unit -> nanos % unit.toNanos(1) == 0)
        .findFirst()
        .map(unit -> CodeBlock.of(
            "$T.$L.toNanos($L)", Support.TIME_UNIT, unit, literal(nanos / unit.toNanos(1))))
        .orElseGet(() -> CodeBlock.of("$L", literal(nanos)));
  }

  private static String literal(long number) {
    return number + (number > Integer.MAX_VALUE ? "L" : "");
  }
}
