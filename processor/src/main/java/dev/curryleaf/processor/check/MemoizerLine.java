package dev.curryleaf.processor.check;

import static java.util.stream.Collectors.joining;

import dev.curryleaf.processor.compiler.Attributes;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.memo.Span;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeText;
import dev.curryleaf.processor.read.memo.Durations;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Spells the {@code Memoizer} that does a {@code @Memoized}'s work without an override. */
public final class MemoizerLine {
  private static final int MOST_PARAMETERS = 3;

  private MemoizerLine() {}

  /** The end of a message's fix; nothing if the method is not cached, or its type has no fields. */
  public static String asAlternative(ExecutableElement element, Method method) {
    Optional<Attributes> attributes = KnownAnnotation.MEMOIZED.on(element);
    TypeElement owner = Members.declaringType(element);
    if (attributes.isEmpty()
        || owner.getKind().isInterface()
        || (owner.getKind() == ElementKind.RECORD && method.hasReceiver())
        || method.signature().result().is(TypeKind.VOID)) {
      return "";
    }
    String start = ", or drop @Memoized and call it through a field: ";
    String memoizer = "Memoizer.create()" + options(attributes.get());
    if (!fitsAFunction(element, method)) {
      return start + memoizer + ".of(key -> " + method.name()
          + "(...)), with its key in one record";
    }
    List<Operand> operands = method.signature().operands();
    String types = Stream.concat(
            operands.stream().skip(method.hasReceiver() ? 1 : 0).map(Operand::type),
            Stream.of(method.signature().result()))
        .map(type -> type instanceof Type.Primitive primitive
            ? primitive.box().getSimpleName()
            : TypeText.brief(type))
        .collect(joining(", "));
    return start
        + String.format(
            Locale.ROOT,
            "private %sfinal MemoFn%d<%s> cached%s = %s.of(%s);",
            method.hasReceiver() ? "" : "static ",
            element.getParameters().size(),
            types,
            Names.capitalize(method.name()),
            memoizer,
            function(element, method));
  }

  /** A reference to a method that can take several numbers of arguments would be ambiguous. */
  private static String function(ExecutableElement element, Method method) {
    TypeElement owner = Members.declaringType(element);
    long namesakes = Hierarchy.supertypes(owner).stream()
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(other -> other.getSimpleName().contentEquals(method.name()))
        .count();
    if (namesakes == 1 && !element.isVarArgs()) {
      return (method.hasReceiver() ? "this" : owner.getSimpleName()) + "::" + method.name();
    }
    String arguments = element.getParameters().stream()
        .map(Element::getSimpleName)
        .collect(joining(", ", "(", ")"));
    return arguments + " -> " + method.name() + arguments;
  }

  private static boolean fitsAFunction(ExecutableElement element, Method method) {
    return element.getParameters().size() <= MOST_PARAMETERS
        && element.getTypeParameters().isEmpty()
        && method.signature().failure() == null
        && element.getParameters().stream().noneMatch(KnownAnnotation.NOT_KEY::isOn);
  }

  private static String options(Attributes attributes) {
    StringBuilder options = new StringBuilder();
    attributes
        .get("maxSize", Number.class)
        .map(Number::longValue)
        .ifPresent(size -> options.append(".maxSize(" + Span.literal(size) + ")"));
    for (String name : List.of("expireAfterWrite", "expireAfterAccess", "refreshAfterWrite")) {
      attributes
          .text(name)
          .map(Durations::parse)
          .orElse(OptionalLong.empty())
          .ifPresent(nanos -> options.append("." + name + "(" + duration(nanos) + ")"));
    }
    for (String name : List.of("keepIf", "lifetime")) {
      attributes.text(name).ifPresent(rule -> options.append("." + name + "(...)"));
    }
    return options
        .append(
            attributes.get("cacheNulls", Boolean.class).orElse(true) ? "" : ".cacheNulls(false)")
        .append(attributes.get("stats", Boolean.class).orElse(false) ? ".stats()" : "")
        .toString();
  }

  private static String duration(long nanos) {
    Span span = Span.of(nanos);
    String unit = span.unit().toChronoUnit().toString();
    return "Duration.of" + unit + "(" + Span.literal(span.amount()) + ")";
  }
}
