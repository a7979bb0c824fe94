package dev.curryleaf.processor.report;

import java.util.Locale;
import javax.tools.Diagnostic;

/** The catalogue of diagnostics. Each text says what is wrong, then how to fix it. */
public enum Problem {
  PRIVATE_METHOD(
      "%s is private, so generated code cannot call it; make it package-private or wider"),
  INACCESSIBLE_TYPE("%s needs the type %s, which generated code in this package cannot see;"
      + " make that type visible to the package"),
  NOT_INSTANTIABLE(
      "%s is the constructor of an abstract class or an enum, so generated code cannot call it;"
          + " annotate a static factory method instead"),
  NOT_CALLABLE("%s is a preview API or has no fixed Java signature;"
      + " wrap the call in a method of your own and annotate that"),
  NO_OPERANDS("%s has no receiver and no parameter to supply; add one, or remove the annotation"),
  TOO_MANY_OPERANDS(
      "%s has %s operands and the limit is %s; group some of its parameters in a record"),
  NOT_BOOLEAN("@Predicates needs a boolean or Boolean result, and %s returns %s;"
      + " change the result, or use @Curried"),
  NOTHING_TO_FLIP(
      "@Flipped needs two operands, counting the receiver, and %s has fewer; remove @Flipped"),
  SEVERAL_SUBJECTS("%s has more than one @Subject; keep it on the parameter to be supplied last"),
  UNCLEAR_SUBJECT(
      Diagnostic.Kind.WARNING,
      "%s could be testing its first parameter or its last, as they have the same type, and the"
          + " last is assumed; mark the tested one with @Subject"),
  UNUSED_SUBJECT(
      Diagnostic.Kind.WARNING,
      "@Subject does nothing here, since %s gets no forms;"
          + " add @Curried or @Predicates, or remove @Subject"),
  UNUSED_COMPANION(
      Diagnostic.Kind.WARNING,
      "@Companion does nothing here, since %s has nothing to put in a companion;"
          + " annotate one of its methods, or remove @Companion"),
  INVALID_NAME(
      "\"%s\" cannot be the name of a Java %s; use an identifier that is not a reserved word"),
  CONFLICTING_NAMES(
      "@Curried names the forms \"%s\" and @Predicates names them \"%s\"; give the name once"),
  NEGATION_IS_NAME("the negation of \"%s\" is given that same name; choose another negation"),
  NAME_ON_TYPE(
      "'%s' on a type would give all its methods one name; put it on the method that you mean"),
  FORM_CLASH("%s cannot have its form %s, which clashes with %s;"
      + " set name = \"...\" on the annotation to rename its forms"),
  FORMS_LEFT_OUT(
      Diagnostic.Kind.NOTE,
      "clashes leave %s without a final form for %s;"
          + " to get one, annotate the method, or a method that calls it, with a name of its own"),
  NOTHING_FITS(
      Diagnostic.Kind.NOTE,
      "no method fits the annotations on %s, so its companion is empty;"
          + " add a method that fits, or remove them"),
  DERIVE_NOT_A_CLASS("@Derive cannot take methods from %s; name a class or an interface"),
  DERIVE_UNKNOWN_METHOD("%s has no public method \"%s\"; choose from: %s"),
  DERIVE_NO_FORM(
      "\"%s\" of %s gets no final form, because %s; list one overload that has an operand and no"
          + " clash, or wrap it in a method of your own. The choices are: %s"),
  COMPANION_TOO_LARGE(
      "the forms of %s are too many for one class file; spread the methods over several classes"),
  NAME_TAKEN("the generated class %s would clash with %s; %s"),
  STALE_OUTPUT(
      "an outdated copy of the generated class %s is among the sources being compiled, and a"
          + " processor cannot replace it; delete it, or clean the build"),
  CANNOT_WRITE("%s could not be written (%s); check the folder for generated sources"),
  LOCAL_CLASS(
      Diagnostic.Kind.WARNING,
      "@%s does nothing in a local or anonymous class, which processors are not shown;"
          + " move the code to a top-level or member class"),
  RUNTIME_MISSING(
      "this code uses Curryleaf, but its runtime is not on the class or module path; add the"
          + " dependency dev.curryleaf:curryleaf-runtime:%s, and in a module 'requires"
          + " dev.curryleaf'"),
  VERSION_MISMATCH(
      "curryleaf-processor is version %s but curryleaf-runtime is %s; give both the same version"),
  INTERNAL_ERROR(
      "Curryleaf failed on %s (%s); this is a bug in Curryleaf, so please report it with that"
          + " class's declarations");

  private final Diagnostic.Kind kind;
  private final String template;

  Problem(String template) {
    this(Diagnostic.Kind.ERROR, template);
  }

  Problem(Diagnostic.Kind kind, String template) {
    this.kind = kind;
    this.template = template;
  }

  /** What users search for. It never changes once released. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it is an error, a warning or a note. */
  public Diagnostic.Kind kind() {
    return kind;
  }

  /** The whole message, on one line whatever the details hold. */
  public String message(Object... details) {
    String text = String.format(Locale.ROOT, template, details);
    StringBuilder line = new StringBuilder("[curryleaf:" + id() + "] ");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line.append(Character.isISOControl(c) ? String.format("\\u%04x", (int) c) : c);
    }
    return line.toString();
  }
}
