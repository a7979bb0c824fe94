package dev.curryleaf.processor.read.form;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.model.type.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/**
 * The kinds of form that are asked of one method or constructor.
 *
 * @param own the annotations on it; a misuse of these is an error
 * @param all those, and the annotations on its class that apply to it
 * @param subjects its parameters that are marked {@code @Subject}
 */
public record AskedForms(
    ExecutableElement element,
    Set<KnownAnnotation> own,
    Set<KnownAnnotation> all,
    List<? extends VariableElement> subjects) {

  /** A name that one of its own annotations gives, valid or not. */
  public Optional<String> givenName(KnownAnnotation annotation, String attribute) {
    return annotation.on(element).flatMap(attributes -> attributes.text(attribute));
  }

  /**
   * The subject's position among the operands: as marked, or else the receiver, or else the last.
   */
  public int subjectIn(Method method) {
    if (subjects.isEmpty()) {
      return method.hasReceiver() ? 0 : method.arity() - 1;
    }
    return element.getParameters().indexOf(subjects.get(0)) + (method.hasReceiver() ? 1 : 0);
  }
}
