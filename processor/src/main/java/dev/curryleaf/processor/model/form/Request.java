package dev.curryleaf.processor.model.form;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.type.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * The forms that one method is to get.
 *
 * @param site where to report on it
 * @param subject the subject's position among the operands
 * @param negation the negation's name, if it gets predicate forms
 * @param flipped the flipped variant's name, if it gets one
 * @param needsFinalForm whether its own annotation asks for the final form, so that losing it is an
 *     error
 * @param needsFlippedForm the same for the flipped variant
 * @param cache its cache in the companion, which every form goes through
 * @param cachedElsewhere the companion of another class that caches it, if the forms are derived
 */
public record Request(
    Method method,
    Element site,
    String name,
    int subject,
    boolean curried,
    @Nullable String negation,
    @Nullable String flipped,
    boolean needsFinalForm,
    boolean needsFlippedForm,
    @Nullable CachedMethod cache,
    @Nullable ClassName cachedElsewhere) {

  /** A request for a cached entry and nothing else. */
  public static Request toCache(CachedMethod cache) {
    Method method = cache.method();
    return new Request(
        method, cache.site(), method.name(), 0, false, null, null, false, false, cache, null);
  }

  /** Every form asked for, before clashes are settled. One method's identical forms count once. */
  public List<Form> forms() {
    Variant original = new Variant(this, name, false, false);
    Set<Form> forms = new LinkedHashSet<>();
    if (cache != null) {
      forms.add(new Variant(this, method.name(), false, false).plainForm());
    }
    forms.addAll(formsOf(original, negation));
    if (flipped != null) {
      Variant variant = original.flipped(flipped);
      forms.add(variant.plainForm());
      forms.addAll(formsOf(variant, negation == null ? null : NegationNames.of(flipped)));
    }
    return List.copyOf(forms);
  }

  private List<Form> formsOf(Variant variant, @Nullable String negationName) {
    List<Form> forms = new ArrayList<>();
    if (curried || negationName != null) {
      forms.addAll(steppedForms(variant));
    }
    if (negationName != null) {
      Variant negated = variant.negated(negationName);
      forms.addAll(steppedForms(negated));
      forms.add(negated.plainForm());
    }
    return forms;
  }

  private List<Form> steppedForms(Variant variant) {
    return curried ? variant.curriedForms() : List.of(variant.finalForm());
  }

  // By identity: there is one request for each method, and hashing its signature would be slow.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
