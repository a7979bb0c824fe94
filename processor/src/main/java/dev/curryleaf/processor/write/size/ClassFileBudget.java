package dev.curryleaf.processor.write.size;

import dev.curryleaf.processor.model.form.Companion;
import dev.curryleaf.processor.model.form.Form;
import dev.curryleaf.processor.model.form.Variant;
import dev.curryleaf.processor.model.memo.CacheSettings;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.MemoizedClass;
import dev.curryleaf.processor.model.memo.OverriddenMethod;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Foresees whether a generated class would overflow its class file, so that the user hears it from
 * us. It errs on the safe side, and assumes that debugging information is kept.
 */
public final class ClassFileBudget {
  /** A class file's limit on constants and on a method's bytes, less what every class needs. */
  private static final int ROOM = 65_535 - 1_000;

  /**
   * An upper bound on the constants that one operand of one form costs. A class that fits by this
   * bound is not counted exactly.
   */
  private static final int MOST_PER_OPERAND = 200;

  private static final int PER_LAMBDA = 5;
  private static final int PER_CALL = 3;
  private static final int PER_NESTED_CLASS = 4;
  private static final int PER_CACHE = 13;
  private static final int PER_LAZY_PROPERTY = 6;
  private static final int PER_INVALIDATION = 20;
  private static final int PER_OVERLOAD_IN_HANDLE = 32;

  // Bytes of the one initializer that finds the fields of all an instance's caches.
  private static final int TO_FIND_CACHE = 16;
  private static final int TO_FIND_LAZY_PROPERTY = 60;

  /** Descriptors and signatures, which methods with the same types share. */
  private static final int PER_STEP_OF_NEW_SHAPE = 7;

  private final Set<Object> seen = new HashSet<>();
  private long constants;

  private ClassFileBudget() {}

  /** Whether a compiler could fit the companion in one class file. */
  public static boolean fits(Companion companion) {
    long operands = 0;
    for (Form form : companion.forms()) {
      operands += form.method().arity() + 1;
    }
    if (operands * MOST_PER_OPERAND <= ROOM) {
      return true;
    }
    ClassFileBudget budget = new ClassFileBudget();
    companion.forms().forEach(budget::add);
    companion.cached().forEach(budget::add);
    return budget.constants <= ROOM
        && handlesFit(companion.cached())
        && companion.cached().stream()
                .mapToLong(ClassFileBudget::initializerBytes)
                .sum()
            <= ROOM;
  }

  /** Whether a compiler could fit the caching subclass or wrapper in one class file. */
  public static boolean fits(MemoizedClass memoized) {
    ClassFileBudget budget = new ClassFileBudget();
    for (Method method : memoized.methods()) {
      budget.addCall(method);
    }
    long initializer = 0;
    for (CachedMethod cached : memoized.cached()) {
      budget.add(cached);
      budget.constants += 2 * PER_CALL + (cached.isKeptInFields() ? PER_LAZY_PROPERTY : 0);
      initializer += cached.isKeptInFields() ? TO_FIND_LAZY_PROPERTY : TO_FIND_CACHE;
    }
    for (OverriddenMethod override : memoized.overrides()) {
      budget.constants += (long) override.invalidations().size() * PER_INVALIDATION;
    }
    return budget.constants <= ROOM && initializer <= ROOM && handlesFit(memoized.cached());
  }

  /** The overloads of one name share a handle, which is a class file of its own. */
  private static boolean handlesFit(List<CachedMethod> methods) {
    Map<String, Integer> constants = new HashMap<>();
    for (CachedMethod cached : methods) {
      int ofOverload = PER_OVERLOAD_IN_HANDLE + PER_CALL * cached.keys().size();
      constants.merge(cached.method().name(), ofOverload, Integer::sum);
    }
    return constants.values().stream().allMatch(count -> count <= ROOM);
  }

  private void add(Form form) {
    Method method = form.method();
    Variant variant = form.variant();
    if (seen.add(variant.request())) {
      addCall(method);
    }
    if (!variant.name().equals(method.name())) {
      once(variant.name(), 1);
    }
    boolean predicate = form.endsInTest() && !form.isPlain();
    constants += (long) PER_LAMBDA * (form.left() - (predicate ? 1 : 0));
    if (predicate) {
      constants += form.left() == 1 ? PER_NESTED_CLASS : 0;
      once(List.of(variant, form.left() == 1), form.left() == 1 ? 0 : PER_CALL - 1);
    }
    boolean hasSteps = variant.request().curried() || form.left() > 1;
    once(
        List.of(shapeOf(method), form.order(), form.bound(), predicate),
        hasSteps && !form.isPlain() ? PER_STEP_OF_NEW_SHAPE : PER_CALL + 1);
  }

  private void addCall(Method method) {
    Signature signature = method.signature();
    constants += PER_CALL;
    once(shapeOf(method), 2);
    for (Operand operand : signature.operands()) {
      once(operand.name(), 1);
      once(operand.type(), 2);
    }
    signature.types().flatMap(Type::classes).forEach(type -> once(type.name(), 3));
  }

  private void add(CachedMethod cached) {
    constants += 2 * PER_NESTED_CLASS + PER_CACHE;
    CacheSettings settings = cached.settings();
    constants += settings.store() == null ? 0 : PER_LAMBDA + PER_CALL;
    constants += settings.refresh().isPresent() ? PER_LAMBDA + PER_CALL : 0;
    constants += (long) settings.rules().size() * (PER_LAMBDA + 3 * PER_CALL);
    // The class lists the interface of the handle's invalidateIf among its nested ones.
    constants += cached.keys().isEmpty() ? 0 : PER_NESTED_CLASS - 1;
    once(settings, 6);
    once(cached.keyTypes(), 6);
  }

  /** The code that builds one static cache; all of it goes into the class's one initializer. */
  private static int initializerBytes(CachedMethod cached) {
    CacheSettings settings = cached.settings();
    return 20
        + 7 * cached.keys().size()
        + (cached.method().hasReceiver() ? 0 : 9)
        + (settings.maxSize().isPresent() ? 6 : 0)
        + (settings.afterWrite().isPresent() ? 12 : 0)
        + (settings.afterAccess().isPresent() ? 12 : 0)
        + (settings.refresh().isPresent() ? 12 : 0)
        + 8 * settings.rules().size()
        + (cached.method().owner().name().canonicalName().contains("$") ? 6 : 0)
        + (settings.cacheNulls() ? 0 : 3)
        + (settings.stats() ? 3 : 0)
        + (cached.returnsFuture() ? 3 : 0)
        + (settings.store() == null ? 0 : 14);
  }

  private static List<?> shapeOf(Method method) {
    return method.signature().types().toList();
  }

  private void once(Object thing, int cost) {
    constants += seen.add(thing) ? cost : 0;
  }
}
