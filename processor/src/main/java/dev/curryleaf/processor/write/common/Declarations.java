package dev.curryleaf.processor.write.common;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.type.Deprecation;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The annotations and Javadoc tags that generated declarations take over from their originals. */
public final class Declarations {
  /** Coverage tools look for it on each class file, so nested and local classes have it too. */
  public static final ClassName GENERATED = ClassName.get("dev.curryleaf.support", "Generated");

  private static final ClassName NULL_MARKED =
      ClassName.get("org.jspecify.annotations", "NullMarked");
  private static final ClassName NULL_UNMARKED = NULL_MARKED.peerClass("NullUnmarked");

  /** The classes that these annotations name. */
  public static final List<ClassName> CLASSES = List.of(GENERATED, NULL_MARKED, NULL_UNMARKED);

  private Declarations() {}

  /** Starts a generated top-level class, given its Javadoc up to the last of its own tags. */
  public static TypeSpec.Builder topLevelClass(
      ClassName name, Host host, CodeBlock javadoc, Lints lints) {
    Deprecation deprecation = host.facts().deprecation();
    TypeSpec.Builder type = TypeSpec.classBuilder(name)
        .addJavadoc(javadoc)
        .addAnnotation(AnnotationSpec.builder(GENERATED)
            // JavaPoet prints a lone "value" unnamed and on one line, and any other on three.
            .addMember("value", "from = $S", host.facts().name().canonicalName())
            .build())
        .addAnnotations(deprecated(deprecation))
        .addAnnotations(marking(host, host.nullMarked(), host.packageNullMarked()))
        .addAnnotations(lints.add("exports", host.leaksRequiredModules()).annotations());
    if (deprecation != Deprecation.NONE) {
      type.addJavadoc(
          "\n@deprecated because <code>$L</code> is\n", Names.brief(host.facts().name()));
    }
    return host.isPublic() ? type.addModifiers(Modifier.PUBLIC) : type;
  }

  /** Gives a generated method the deprecation and null-marking of its original. */
  public static void carryOver(
      MethodSpec.Builder generated, Method original, Host host, Lints lints) {
    if (original.deprecation() != Deprecation.NONE) {
      generated.addJavadoc("@deprecated because <code>$L</code> is\n", original.name());
    }
    generated
        .addAnnotations(deprecated(original.deprecation()))
        .addAnnotations(marking(original, host))
        .addAnnotations(
            lints.repeats(original).inDeprecated(original.deprecation()).annotations());
  }

  /** What gives a member generated from a method the same default nullness. */
  public static List<AnnotationSpec> marking(Method original, Host host) {
    return marking(host, original.is(Method.Trait.NULL_MARKED), host.nullMarked());
  }

  private static List<AnnotationSpec> marking(Host host, boolean wanted, boolean inherited) {
    return wanted == inherited || !host.jspecifyPresent()
        ? List.of()
        : List.of(AnnotationSpec.builder(wanted ? NULL_MARKED : NULL_UNMARKED).build());
  }

  /** Declares varargs that are as safe, or as unsafe, as the original's. */
  public static void varargs(MethodSpec.Builder generated, Method original, Lints lints) {
    generated.varargs();
    if (!original.signature().operands().get(original.arity() - 1).type().isReifiable()) {
      boolean safe = original.is(Method.Trait.SAFE_VARARGS);
      lints.add(safe ? "varargs" : "unchecked", true);
      if (safe) {
        generated.addAnnotation(SafeVarargs.class);
      }
    }
  }

  /** A Javadoc link to the method. */
  public static CodeBlock link(Method method) {
    CodeBlock parameters = method.declaredParameters().stream()
        .map(type -> CodeBlock.of("$T", TypeNames.of(type)))
        .collect(CodeBlock.joining(", "));
    return CodeBlock.of("{@link $T#$L($L)}", method.owner().name(), method.name(), parameters);
  }

  private static List<AnnotationSpec> deprecated(Deprecation deprecation) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(Deprecated.class);
    return switch (deprecation) {
      case NONE -> List.of();
      case ORDINARY -> List.of(annotation.build());
      case FOR_REMOVAL -> List.of(annotation.addMember("forRemoval", "true").build());
    };
  }
}
