package dev.curryleaf.processor.compiler;

import java.lang.reflect.Field;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Prints diagnostics where the user will see them. */
public final class Messages {
  private final ProcessingEnvironment environment;

  /** Prints to the compiler's messager. */
  public Messages(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Prints one message on an element. */
  public void print(Diagnostic.Kind kind, String message, Element site) {
    // The editor sends a note to its log, but marks a message of the kind OTHER as information.
    boolean wouldBeLogged = kind == Diagnostic.Kind.NOTE && Eclipse.isEditor(environment);
    environment
        .getMessager()
        .printMessage(
            wouldBeLogged ? Diagnostic.Kind.OTHER : kind,
            message,
            Eclipse.isCompiler(environment) ? placeable(site) : site);
  }

  /**
   * ecj finds no position for a record, its components or its implicit members, and the editor
   * shows no message without one. It does place a record that it takes for a class. No standard API
   * makes such an element, so this calls public methods of ecj by reflection.
   */
  private Element placeable(Element site) {
    Element member = site.getKind() == ElementKind.PARAMETER
        ? Objects.requireNonNull(site.getEnclosingElement())
        : site;
    Element type = member instanceof TypeElement ? member : Members.declaringType(member);
    try {
      return type.getKind() != ElementKind.RECORD || isWrittenMethod(member) ? site : asClass(type);
    } catch (ReflectiveOperationException | RuntimeException anotherVersionOfEcj) {
      return Members.withEnclosingTypes(site).stream()
          .filter(each -> each instanceof TypeElement && each.getKind() != ElementKind.RECORD)
          .findFirst()
          .orElse(site);
    }
  }

  private static boolean isWrittenMethod(Element member) throws ReflectiveOperationException {
    if (!(member instanceof ExecutableElement)) {
      return false;
    }
    Object binding = bindingField(member).get(member);
    return binding.getClass().getMethod("sourceMethod").invoke(binding) != null;
  }

  private Element asClass(Element record) throws ReflectiveOperationException {
    Field binding = bindingField(record);
    Object factory = environment.getClass().getMethod("getFactory").invoke(environment);
    return (Element) factory
        .getClass()
        .getMethod("newElement", binding.getType(), ElementKind.class)
        .invoke(factory, binding.get(record), ElementKind.CLASS);
  }

  private static Field bindingField(Element element) throws NoSuchFieldException {
    return element.getClass().getField("_binding");
  }
}
