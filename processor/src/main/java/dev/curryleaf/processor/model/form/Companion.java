package dev.curryleaf.processor.model.form;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.type.Host;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that a companion class holds.
 *
 * @param leftOut the methods that clashes left without a final form, as messages spell them
 */
public record Companion(ClassName name, Host host, List<Form> forms, List<String> leftOut) {

  /** The methods whose caches live here. */
  public List<CachedMethod> cached() {
    return forms.stream()
        .filter(Form::isCachedEntry)
        .flatMap(entry -> Stream.ofNullable(entry.variant().request().cache()))
        .toList();
  }
}
