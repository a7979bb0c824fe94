package dev.curryleaf.processor.model.form;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Settles which form gets an erased signature that several want. The outcome does not depend on
 * their order.
 *
 * @param kept the winners, in their given order
 * @param losses the final and flipped forms that were lost; others are lost quietly
 */
public record Clashes(List<Form> kept, List<Loss> losses) {
  /** A lost form, and what it clashes with, in words. */
  public record Loss(Form form, String rival) {}

  /** A static method cannot have the signature of an inherited one. */
  private static final Set<String> OF_OBJECT = Set.of(
      "clone()",
      "equals(java.lang.Object)",
      "finalize()",
      "getClass()",
      "hashCode()",
      "notify()",
      "notifyAll()",
      "toString()",
      "wait()",
      "wait(long)",
      "wait(long, int)");

  private static final Comparator<Form> STRONGEST_FIRST =
      Comparator.comparing((Form form) -> form.variant().negated()).thenComparingInt(Form::left);

  private static final Comparator<Form> IN_FIXED_ORDER = STRONGEST_FIRST
      .thenComparing(form -> form.method().owner().name())
      .thenComparing(form -> form.method().brief());

  /**
   * Settles the forms of one companion.
   *
   * @param reserved the signatures of its other methods, each with what it is, in words
   */
  public static Clashes settle(List<Form> forms, Map<String, String> reserved) {
    List<String> keys = forms.stream().map(Form::key).toList();
    Map<String, List<Form>> strongestTwo = new HashMap<>();
    for (int i = 0; i < forms.size(); i++) {
      List<Form> claimants = strongestTwo.computeIfAbsent(keys.get(i), key -> new ArrayList<>());
      claimants.add(forms.get(i));
      claimants.sort(IN_FIXED_ORDER);
      claimants.subList(Math.min(2, claimants.size()), claimants.size()).clear();
    }
    List<Form> kept = new ArrayList<>();
    List<Loss> losses = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      Form form = forms.get(i);
      String key = keys.get(i);
      Optional<String> rival = Optional.ofNullable(
              OF_OBJECT.contains(key) ? "Object." + form.brief() : reserved.get(key))
          .or(() -> strongestRival(form, strongestTwo.getOrDefault(key, List.of())));
      if (rival.isEmpty()) {
        kept.add(form);
      } else if (form.isPrincipal()) {
        losses.add(new Loss(form, rival.get()));
      }
    }
    return new Clashes(kept, losses);
  }

  /** The winners, less those that would have to call a cached entry that was lost. */
  public List<Form> usable() {
    Set<Request> withoutEntry = losses.stream()
        .map(Loss::form)
        .filter(Form::isCachedEntry)
        .map(entry -> entry.variant().request())
        .collect(toSet());
    return kept.stream()
        .filter(form -> !withoutEntry.contains(form.variant().request()))
        .toList();
  }

  private static Optional<String> strongestRival(Form form, List<Form> claimants) {
    return claimants.stream()
        .filter(other -> !other.equals(form) && STRONGEST_FIRST.compare(other, form) <= 0)
        .map(Form::method)
        .map(method -> "a form of " + method.briefFrom(form.method().owner().name()))
        .findFirst();
  }
}
