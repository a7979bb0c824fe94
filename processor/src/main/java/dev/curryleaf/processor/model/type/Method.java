package dev.curryleaf.processor.model.type;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/**
 * A method or constructor as generated code sees it.
 *
 * @param owner the class that it is called on, which may have inherited it
 * @param declaredParameters the erased parameter types as declared, which Javadoc links need
 * @param resultNullness nullness annotations on the declaration that are not in the result type
 * @param access {@code public} or {@code protected}, if it is declared so
 * @param silencedChecks the static-analysis checks that its author has suppressed
 */
public record Method(
    Kind kind,
    Type.Declared owner,
    String name,
    Signature signature,
    List<Type> declaredParameters,
    List<AnnotationMirror> resultNullness,
    Optional<Modifier> access,
    Deprecation deprecation,
    Set<Trait> traits,
    Documentation documentation,
    List<String> silencedChecks) {

  /** How it is called. */
  public enum Kind {
    STATIC,
    INSTANCE,
    CONSTRUCTOR,
    /** Its receiver is the enclosing instance. */
    INNER_CONSTRUCTOR
  }

  /** What else generated code has to respect. */
  public enum Trait {
    /** It is public, as are its owner, the annotated type and every type around those. */
    PUBLIC,
    NULL_MARKED,
    SYNCHRONIZED,
    SAFE_VARARGS,
    /** It comes through a raw supertype, and so with an erased signature. */
    INHERITED_RAW,
    /** Inheriting it raw has erased the type of a parameter, so calling it is unchecked. */
    UNCHECKED,
    /**
     * A call needs explicit type arguments: ecj infers none if the signature has a type like
     * {@code Out<T>.In}.
     */
    NEEDS_WITNESS,
    /** Calling it draws javac's {@code restricted} lint. */
    RESTRICTED
  }

  /** The same method with another signature. */
  public Method with(Signature other) {
    return new Method(
        kind,
        owner,
        name,
        other,
        declaredParameters,
        resultNullness,
        access,
        deprecation,
        traits,
        documentation,
        silencedChecks);
  }

  /** Whether it has the trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether the first operand is a receiver. */
  public boolean hasReceiver() {
    return kind == Kind.INSTANCE || kind == Kind.INNER_CONSTRUCTOR;
  }

  /** How many operands it has. */
  public int arity() {
    return signature.operands().size();
  }

  /** Whether it returns {@code boolean} or {@code Boolean}. */
  public boolean answersYesOrNo() {
    return signature.result().is(TypeKind.BOOLEAN) || signature.result().is(Boolean.class);
  }

  /** {@code pick(int, String)}, as messages spell it. */
  public String brief() {
    return declaredParameters.stream()
        .map(type -> type.spell(Names::brief))
        .collect(joining(", ", name + "(", ")"));
  }

  /** The same, led by its owner's name unless that is the given class. */
  public String briefFrom(ClassName context) {
    return owner.name().equals(context) ? brief() : Names.brief(owner.name()) + "." + brief();
  }

  /** The name and erased parameters as a member of the owner; no two members share them. */
  public String erasedKey() {
    return signature.operands().stream()
        .skip(hasReceiver() ? 1 : 0)
        .map(operand -> signature.erasure(operand.type()).spell(ClassName::canonicalName))
        .collect(joining(", ", name + "(", ")"));
  }
}
