package dev.curryleaf.processor.check.memo;

import dev.curryleaf.processor.compiler.Attributes;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.model.memo.CacheSettings;
import dev.curryleaf.processor.model.memo.ResultRule;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.memo.Durations;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.Optional;
import java.util.OptionalLong;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads and checks the attributes of one {@code @Memoized}. */
record SettingsChecker(
    Viewpoint viewpoint,
    ExecutableElement annotated,
    Method method,
    Element site,
    Findings findings) {
  private static final String NO_STORE = "dev.curryleaf.memo.MemoStore";

  CacheSettings read() {
    Attributes attributes = attributes();
    long maxSize =
        attributes.get("maxSize", Number.class).orElse(Long.MAX_VALUE).longValue();
    if (maxSize < 1) {
      findings.add(Problem.BAD_MAX_SIZE, site, maxSize);
    }
    CacheSettings settings = new CacheSettings(
        maxSize == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(maxSize),
        duration("expireAfterWrite"),
        duration("expireAfterAccess"),
        duration("refreshAfterWrite"),
        rule(ResultRuleChecker.Attribute.KEEP_IF),
        rule(ResultRuleChecker.Attribute.LIFETIME),
        attributes.get("cacheNulls", Boolean.class).orElse(true),
        attributes.get("stats", Boolean.class).orElse(false),
        attributes
            .get("store", DeclaredType.class)
            .map(Hierarchy::elementOf)
            .filter(store -> !store.getQualifiedName().contentEquals(NO_STORE))
            .map(this::store)
            .orElse(null));
    checkCombination(settings);
    return settings;
  }

  private Attributes attributes() {
    return KnownAnnotation.MEMOIZED.on(annotated).orElseThrow();
  }

  private void checkCombination(CacheSettings settings) {
    if (settings.store() != null) {
      String store = Names.brief(settings.store().name());
      if (settings.maxSize().isPresent() || settings.expires()) {
        findings.add(Problem.STORE_WITH_LIMITS, site, store);
      }
      if (settings.refresh().isPresent()) {
        findings.add(Problem.STORE_WITH_REFRESH, site, store);
      }
    }
    if (settings.refresh().isPresent()
        && settings.afterWrite().isPresent()
        && settings.refresh().getAsLong() >= settings.afterWrite().getAsLong()) {
      findings.add(
          Problem.REFRESH_TOO_LATE,
          site,
          attributes().text("refreshAfterWrite").orElseThrow(),
          attributes().text("expireAfterWrite").orElseThrow());
    }
  }

  private @Nullable ResultRule rule(ResultRuleChecker.Attribute attribute) {
    return attributes()
        .text(attribute.written)
        .filter(name -> !method.signature().result().is(TypeKind.VOID))
        .flatMap(name -> new ResultRuleChecker(viewpoint, annotated, method, attribute)
            .check(name, site, findings))
        .orElse(null);
  }

  private OptionalLong duration(String attribute) {
    Optional<String> text = attributes().text(attribute);
    OptionalLong nanos = text.map(Durations::parse).orElse(OptionalLong.empty());
    if (text.isPresent() && nanos.isEmpty()) {
      findings.add(Problem.BAD_DURATION, site, attribute, text.get());
    }
    return nanos;
  }

  private ClassFacts store(TypeElement store) {
    ClassFacts facts = viewpoint.compilation().factsOf(store);
    Optional<Method> constructor =
        ElementFilter.constructorsIn(store.getEnclosedElements()).stream()
            .filter(each -> each.getParameters().isEmpty() && viewpoint.canReach(each))
            .map(each -> MethodReader.read(viewpoint, store, each))
            .filter(each ->
                each.kind() == Method.Kind.CONSTRUCTOR && each.signature().failure() == null)
            .findFirst();
    if (constructor.isEmpty()
        || !viewpoint.canSee(store)
        || store.getModifiers().contains(Modifier.ABSTRACT)) {
      findings.add(Problem.BAD_STORE, site, Names.brief(facts.name()));
      return facts;
    }
    return new ClassFacts(
        facts.name(),
        store,
        facts.generic(),
        false,
        constructor.get().deprecation(),
        facts.auxiliary());
  }
}
