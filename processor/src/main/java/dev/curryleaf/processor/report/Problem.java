package dev.curryleaf.processor.report;

import java.util.Locale;
import javax.tools.Diagnostic;

/** The catalogue of diagnostics. Each text says what is wrong, then how to fix it. */
public enum Problem {
  PRIVATE_METHOD(
      "%s is private, so generated code cannot call it; make it package-private or wider%s"),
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
  VOID_RESULT("%s is void, so it has no result to cache; return one, or remove @Memoized"),
  RESULT_USABLE_ONCE(
      "%s returns %s, which only the first caller could use; return a list or other data instead"),
  FUTURE_NOT_WATCHED(
      Diagnostic.Kind.WARNING,
      "%s returns %s, which is cached like any value, even if it fails or is cancelled;"
          + " declare the result as CompletableFuture or CompletionStage"),
  SUSPEND_FUNCTION(
      "%s is a Kotlin suspend function, which may return before it has a result to cache;"
          + " cache a function that returns a CompletableFuture, and await that"),
  NO_JAVA_NAME(
      "%s has a name that Java cannot write, so the caching wrapper of %s cannot pass it on;"
          + " put @Memoized on a class, or on an interface without that method"),
  FINAL_METHOD("%s is final, so a caching subclass cannot override it; remove 'final'%s"),
  ABSTRACT_METHOD("%s is abstract, so a caching subclass has nothing to call;"
      + " move @Memoized to its implementation, or to an interface"),
  NOT_INHERITED(
      Diagnostic.Kind.NOTE,
      "the @Memoized method %s of %s is package-private, so %s does not inherit it and cannot cache"
          + " it; make it protected or public"),
  INHERITED_NOT_CACHED(
      Diagnostic.Kind.NOTE, "%s leaves an inherited @Memoized method uncached, because %s"),
  ANNOTATION_LOST(
      Diagnostic.Kind.NOTE,
      "the generated %s cannot repeat @%s, so reflection will not find it there; let it name only"
          + " what this package can see, and no class that is generated along with this one"),
  HANDLE_LOOKS_LIKE_PROPERTY(
      Diagnostic.Kind.NOTE,
      "serializers may take the handle %s() for a property, as this module cannot name"
          + " java.beans.Transient; add 'requires static java.desktop', or require Jackson"),
  DERIVE_BYPASSES_CACHE(
      Diagnostic.Kind.NOTE,
      "the forms of %s bypass its cache, as %s is missing or cannot be seen from here; make its"
          + " class public, and compile it with Curryleaf"),
  CLOSED_CLASS("%s is %s, so it cannot have a caching subclass; remove that modifier,"
      + " make the method static, or put @Memoized on an interface of it%s"),
  NO_CONSTRUCTOR(
      "%s has no constructor that a caching subclass can call; make one package-private or wider"),
  LOMBOK_NOT_RUN(
      "the code generated for %s has to wait for what Lombok adds, and Lombok has not run;"
          + " add Lombok to the annotation processors"),
  BAD_MAX_SIZE("maxSize is %s, which would keep nothing; make it at least 1, or leave it out"),
  BAD_DURATION(
      "%s = \"%s\" is not a positive duration; write one such as \"250ms\", \"30s\", \"5m\","
          + " \"2h\", \"1d\" or \"PT1M30S\""),
  BAD_STORE(
      "the store %s cannot be created from this package; make it a visible, concrete class, static"
          + " if nested, with a constructor that takes nothing and throws nothing checked"),
  STORE_WITH_LIMITS(
      "maxSize and expiry cannot be combined with a store, which owns them; set them in %s"),
  STORE_WITH_REFRESH("refreshAfterWrite cannot be combined with a store, as %s does not tell a"
      + " result's age; remove one of them"),
  REFRESH_TOO_LATE("refreshAfterWrite = \"%s\" is not shorter than expireAfterWrite = \"%s\", so"
      + " results would expire first; shorten the refresh, or lengthen or remove the expiry"),
  BAD_RESULT_METHOD("%s = \"%s\" names %s; name one that returns %s: a static method of %s that"
      + " takes %s, or a method of the result without parameters. The choices are: %s"),
  BAD_INVALIDATOR("@Invalidates cannot work on %s, which %s; %s"),
  INVALIDATES_UNKNOWN_METHOD("@Invalidates(\"%s\") names no cached instance method of %s%s;"
      + " name one that is @Memoized. The choices are: %s"),
  INVALIDATES_NOTHING("no parameter of %s has the name and type of a key of %s, so @Invalidates"
      + " selects nothing; add one, or set all = true. The choices are: %s"),
  OVERLOAD_NOT_INVALIDATED(
      Diagnostic.Kind.NOTE,
      "no parameter of %s is part of the key of the overload %s, whose results therefore stay;"
          + " if they should go, set all = true"),
  PART_OF_STORED_KEY("%s gives only part of the key of %s, whose store cannot be searched;"
      + " set all = true, or take the whole key: %s"),
  SAME_KEYS("%s has the same key types as %s, so invalidate could not tell them apart; rename one"),
  CACHE_NAME_CLASH("caching %s needs the method %s, which clashes with %s; rename one of them"),
  RECURSION_BYPASSES_CACHE(
      Diagnostic.Kind.WARNING,
      "%s calls itself directly, which bypasses its cache; call %s instead"),
  BYPASSED_CACHE(Diagnostic.Kind.NOTE, "%s directly bypasses its cache; write %s instead"),
  UNMANAGED_BEAN(Diagnostic.Kind.NOTE, "%s will create %s without its caches; %s"),
  IDENTITY_KEY(
      Diagnostic.Kind.NOTE,
      "the key %s of %s has the type %s, which has no equals, so an equal instance misses and a"
          + " changed one gets an old result; use a type with equals, such as a record or a String,"
          + " or mark the parameter @NotKey"),
  LAZY_RESULT(
      Diagnostic.Kind.NOTE,
      "%s caches its %s, which redoes the work for each subscriber;"
          + " return a CompletableFuture, or end the chain with an operator such as cache()"),
  USED_UP_RESULT(
      Diagnostic.Kind.NOTE,
      "%s caches its %s, which the first caller uses up;"
          + " return a list, a byte array or other data instead"),
  EQUALS_BY_CLASS(
      Diagnostic.Kind.NOTE,
      "equals compares getClass(), so no %s equals a %s; test with instanceof instead"),
  EMPTY_IS_KEPT(
      Diagnostic.Kind.NOTE,
      "%s has cacheNulls = false, but an empty Optional is not null and is kept;"
          + " write keepIf = \"isPresent\""),
  BAD_PLUGIN_OPTION(
      "the compiler plug-in has no option \"%s\"; write -Xplugin:\"Curryleaf LEVEL\", where LEVEL"
          + " is note, warn, error or off"),
  UNUSED_NOT_KEY(
      Diagnostic.Kind.WARNING,
      "@NotKey does nothing here, since the method is not cached; add @Memoized, or remove @NotKey"),
  COMPANION_TOO_LARGE(
      "the forms of %s are too many for one class file; spread the methods over several classes"),
  NAME_TAKEN("the generated class %s would clash with %s; %s"),
  STALE_OUTPUT("an outdated copy of the generated class %s is among the compiler's inputs, and a"
      + " processor cannot replace it; delete it, or clean the build"),
  CANNOT_WRITE("%s could not be written (%s); check the folder for generated sources"),
  LOCAL_CLASS(
      Diagnostic.Kind.WARNING,
      "@%s does nothing in a local or anonymous class, which processors are not shown;"
          + " move the code to a top-level or member class"),
  COMPACT_SOURCE_FILE("generated code cannot name the classes of a compact source file;"
      + " move this to a class that has a file of its own"),
  RELEASE_TOO_OLD(
      "generated code needs Java 17 or later, and these sources are compiled as Java %s;"
          + " raise the release, or the source level, to 17"),
  MISSING_CLASS("the code generated for %s has to name %s, which is not on the class or module"
      + " path; add the dependency that has it"),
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
