package dev.curryleaf.processor.model.type;

import com.palantir.javapoet.ClassName;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * What matters about a class to code that names it.
 *
 * @param element null for a class that is yet to be generated
 * @param generic whether naming it without type arguments makes a raw type
 * @param deprecation its own, or that of a class around it
 * @param auxiliary whether it is declared in a file named after another class
 */
public record ClassFacts(
    ClassName name,
    @Nullable TypeElement element,
    boolean generic,
    boolean functional,
    Deprecation deprecation,
    boolean auxiliary) {

  /** An ordinary class known only by its name. */
  public static ClassFacts named(ClassName name) {
    return new ClassFacts(name, null, false, false, Deprecation.NONE, false);
  }
}
