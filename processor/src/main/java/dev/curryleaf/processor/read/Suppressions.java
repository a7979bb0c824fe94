package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import java.util.List;
import javax.lang.model.element.Element;

/** Reads the warnings that users have silenced. */
final class Suppressions {
  private Suppressions() {}

  /** The names in {@code @SuppressWarnings} on an element and on the types around it. */
  static List<String> around(Element element) {
    return Members.withEnclosingTypes(element).stream()
        .flatMap(each -> KnownAnnotation.SUPPRESS_WARNINGS.on(each).stream())
        .flatMap(annotation -> annotation.list("value", String.class).stream())
        .toList();
  }

  /**
   * The suppressed checks of Error Prone and its plug-ins, whose names are capitalized. Generated
   * code repeats the signature, so it must suppress them too. The compiler's own lints are left
   * out, since the writers work out which of those they need.
   */
  static List<String> ofCheckers(Element element) {
    return around(element).stream()
        .filter(name -> !name.isEmpty() && Character.isUpperCase(name.charAt(0)))
        .toList();
  }
}
