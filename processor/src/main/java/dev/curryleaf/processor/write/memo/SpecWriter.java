package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.memo.CacheSettings;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.ResultRule;
import dev.curryleaf.processor.model.memo.Span;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.TypeText;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the {@code MemoSpec} that describes a cache to the runtime. */
final class SpecWriter {
  private final CachedMethod cached;
  private final CacheSettings settings;
  private final Lints lints;
  private final CodeBlock.Builder spec = CodeBlock.builder();

  private SpecWriter(CachedMethod cached, Lints lints) {
    this.cached = cached;
    this.settings = cached.settings();
    this.lints = lints;
  }

  // MemoSpec.of("app.Prices", "quote", "int").maxSize(1000).stats()
  static CodeBlock write(CachedMethod cached, Host host, Lints lints) {
    SpecWriter writer = new SpecWriter(cached, lints);
    writer.addIdentity(host.facts().name());
    writer.addLimits();
    writer.addResults();
    writer.addOwnerAndStore();
    return writer.spec.build();
  }

  /** The classes that it names in expressions, where a variable could hide them. */
  static ClassName[] qualifiers(CacheSettings settings) {
    return settings.rules().stream()
        .flatMap(rule -> Stream.ofNullable(rule.owner()))
        .map(ClassFacts::name)
        .toArray(ClassName[]::new);
  }

  private void addIdentity(ClassName host) {
    String name = cached.method().name();
    List<CodeBlock> identity = Stream.concat(
            Stream.of(host.reflectionName(), name), cached.keyTypes().stream())
        .map(text -> CodeBlock.of("$S", text))
        .toList();
    spec.add("$T.of($Z$L)", Support.SPEC, Calls.join(identity));
    if (cached.lazyProperty()) {
      spec.add("$Z.lazyProperty()");
    } else if (host.canonicalName().contains("$")) {
      // The runtime would take each dollar sign for the start of a nested class.
      spec.add("$Z.named($S)", host.canonicalName() + "." + name);
    }
  }

  private void addLimits() {
    settings.maxSize().ifPresent(size -> spec.add("$Z.maxSize($L)", Span.literal(size)));
    addDuration("expireAfterWrite", settings.afterWrite());
    addDuration("expireAfterAccess", settings.afterAccess());
    addDuration("refreshAfterWrite", settings.refresh());
  }

  private void addDuration(String attribute, OptionalLong nanos) {
    if (nanos.isPresent()) {
      Span span = Span.of(nanos.getAsLong());
      spec.add(
          "$Z.$L($T.$L.toNanos($L))",
          attribute,
          Support.TIME_UNIT,
          span.unit(),
          Span.literal(span.amount()));
    }
  }

  private void addResults() {
    addRule("keepIf", settings.keepIf());
    addRule("lifetime", settings.lifetime());
    spec.add(settings.cacheNulls() ? "" : "$Z.skipNulls()")
        .add(settings.stats() ? "$Z.stats()" : "")
        .add(cached.returnsFuture() ? "$Z.future()" : "");
  }

  // .keepIf((Optional<String> result) -> result.isPresent())
  // .lifetime((Token result) -> Users.lifetimeOf(result))
  private void addRule(String attribute, @Nullable ResultRule rule) {
    if (rule == null) {
      return;
    }
    rule.classes().forEach(lints::uses);
    lints
        .uses(rule.deprecation())
        .writes(Stream.of(rule.result()))
        .add("unchecked", rule.unchecked());
    String result = new Locals(List.of(), qualifiers(settings)).claim("result");
    CodeBlock argument = rule.parameter() == null
        ? CodeBlock.of("$L", result)
        : CodeBlock.of("($T) $L", TypeNames.of(rule.parameter()), result);
    spec.add(
        "$Z.$L(($T $L) -> $L)",
        attribute,
        TypeNames.of(rule.result()).withoutAnnotations(),
        result,
        rule.owner() == null
            ? CodeBlock.of("$L.$L()", result, rule.name())
            : CodeBlock.of("$T.$L($L)", rule.owner().name(), rule.name(), argument));
  }

  private void addOwnerAndStore() {
    if (!cached.method().hasReceiver()) {
      ClassFacts owner = cached.method().owner().facts();
      lints.uses(owner);
      spec.add("$Z.host($T.lookup(), $T.class)", Support.METHOD_HANDLES, owner.name());
    }
    ClassFacts store = settings.store();
    if (store != null) {
      lints.uses(store);
      // A constructor reference would load the store's class along with the companion.
      spec.add("$Z.store(() -> new $T$L())", store.name(), store.generic() ? "<>" : "")
          .add("$Z.resultType($S)", TypeText.binary(cached.value()));
    }
  }
}
