package dev.curryleaf.processor.check.memo;

import dev.curryleaf.processor.compiler.Attributes;
import dev.curryleaf.processor.model.memo.CacheSettings;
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
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** Reads and checks the attributes of one {@code @Memoized}. */
record SettingsChecker(
    Viewpoint viewpoint, Attributes attributes, Element site, Findings findings) {
  private static final String NO_STORE = "dev.curryleaf.memo.MemoStore";

  CacheSettings read() {
    long maxSize =
        attributes.get("maxSize", Number.class).orElse(Long.MAX_VALUE).longValue();
    if (maxSize < 1) {
      findings.add(Problem.BAD_MAX_SIZE, site, maxSize);
    }
    CacheSettings settings = new CacheSettings(
        maxSize == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(maxSize),
        duration("expireAfterWrite"),
        duration("expireAfterAccess"),
        attributes.get("cacheNulls", Boolean.class).orElse(true),
        attributes.get("stats", Boolean.class).orElse(false),
        attributes
            .get("store", DeclaredType.class)
            .map(Hierarchy::elementOf)
            .filter(store -> !store.getQualifiedName().contentEquals(NO_STORE))
            .map(this::store)
            .orElse(null));
    if (settings.store() != null && (settings.maxSize().isPresent() || settings.expires())) {
      findings.add(Problem.STORE_WITH_LIMITS, site, Names.brief(settings.store().name()));
    }
    return settings;
  }

  private OptionalLong duration(String attribute) {
    Optional<String> text = attributes.text(attribute);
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
