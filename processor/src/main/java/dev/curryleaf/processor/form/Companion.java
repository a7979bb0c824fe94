package dev.curryleaf.processor.form;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.memo.CachedMethod;
import dev.curryleaf.processor.type.Host;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that a companion class holds.
 *
 * @param leftOut the methods that clashes left without a final form, as messages spell them
 */
public record Companion(ClassName name, Host host, List<Form> forms, List<String> leftOut) {
  /** A class file holds 65,535 constants; this leaves room for those that are not counted. */
  private static final int MAX_CONSTANTS = 58_000;

  private static final int CONSTANTS_PER_LAMBDA = 5;
  private static final int CONSTANTS_PER_METHOD = 5;
  private static final int CONSTANTS_PER_CACHE = 20;

  /** The methods whose caches live here. */
  public List<CachedMethod> cached() {
    return forms.stream()
        .filter(Form::isCachedEntry)
        .flatMap(entry -> Stream.ofNullable(entry.variant().request().cache()))
        .toList();
  }

  /** Whether a compiler could fit it in one class file. */
  public boolean fitsClassFile() {
    long lambdas = forms.stream()
        .mapToLong(f -> f.left() - (f.endsInTest() && !f.isPlain() ? 1 : 0))
        .sum();
    long variants = forms.stream().map(Form::variant).distinct().count();
    return lambdas * CONSTANTS_PER_LAMBDA
            + variants * CONSTANTS_PER_METHOD
            + (long) cached().size() * CONSTANTS_PER_CACHE
        <= MAX_CONSTANTS;
  }
}
