package dev.curryleaf.processor.read.memo;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.TypeReader;
import dev.curryleaf.processor.read.Viewpoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** The instance methods that a generated subtype of the host could override. */
public final class Overrides {
  /**
   * One signature.
   *
   * @param declarations those that the host has; several if interfaces bring it in side by side
   */
  public record Slot(List<ExecutableElement> declarations, Method method) {
    /** Where to report on it: on its declaration if that is the host's, else on the host. */
    public Element siteIn(TypeElement host) {
      return Members.declaringType(declarations.get(0)).equals(host) ? declarations.get(0) : host;
    }

    /** The declaration that asks for a cache, if one does. */
    public Optional<ExecutableElement> memoized() {
      return declarations.stream().filter(KnownAnnotation.MEMOIZED::isOn).findFirst();
    }
  }

  private record Declaration(ExecutableElement element, Method method) {}

  private Overrides() {}

  /** Reads the given members of the host, and merges those that share a signature. */
  public static List<Slot> read(Viewpoint viewpoint, List<ExecutableElement> members) {
    Map<String, List<Declaration>> bySignature = new LinkedHashMap<>();
    for (ExecutableElement element : members) {
      Method method = MethodReader.read(viewpoint, viewpoint.host(), element);
      bySignature
          .computeIfAbsent(method.erasedKey(), key -> new ArrayList<>())
          .add(new Declaration(element, method));
    }
    return bySignature.values().stream()
        .map(
            all -> new Slot(all.stream().map(Declaration::element).toList(), merge(viewpoint, all)))
        .toList();
  }

  /** The override must return what all return, and throw only what all may throw. */
  private static Method merge(Viewpoint viewpoint, List<Declaration> all) {
    if (all.size() == 1) {
      return all.get(0).method;
    }
    Declaration chosen = all.stream()
        .filter(one -> all.stream()
            .allMatch(other -> returnsSubtype(one.method.signature(), other.method.signature())))
        .min(Comparator.comparing(each -> each.method.signature(), narrowestFirst()))
        .orElse(all.get(0));
    Method narrowest = chosen.method;
    Signature signature = narrowest.signature();
    Map<String, Type> thrown = new LinkedHashMap<>();
    for (Declaration each : all) {
      for (Type type : each.method.signature().thrown()) {
        Type erased = each.method.signature().erasure(type);
        boolean inScope = each.method.equals(narrowest) || !(type instanceof Type.Variable);
        if (inScope && all.stream().allMatch(other -> mayThrow(other.method.signature(), erased))) {
          thrown.putIfAbsent(erased.spell(ClassName::canonicalName), type);
        }
      }
    }
    List<Operand> operands = new ArrayList<>(signature.operands());
    if (all.stream().map(each -> each.method.brief()).distinct().count() > 1) {
      // javac finds the call ambiguous when the declarations erase differently. Giving the receiver
      // the type of one interface makes the wrapper cast its delegate to it.
      TypeReader reader = new TypeReader(viewpoint);
      reader.declareClass(viewpoint.host());
      operands.set(
          0,
          operands
              .get(0)
              .typed(reader.supertype(viewpoint.host(), Members.declaringType(chosen.element))));
    }
    return narrowest.with(new Signature(
        signature.typeParameters(),
        operands,
        signature.varargs(),
        signature.result(),
        List.copyOf(thrown.values()),
        null));
  }

  private static boolean returnsSubtype(Signature mine, Signature theirs) {
    Type result = mine.erasure(mine.result()).elementType();
    Type wanted = theirs.erasure(theirs.result()).elementType();
    return !(wanted instanceof Type.Declared declared)
        || wanted.is(Object.class)
        || Hierarchy.isA(result, declared.name().canonicalName());
  }

  /**
   * Orders declarations with one erasure so that the first can override the rest: fewest type
   * variables, then rawest parameters, then the most specific result. The compiler's own test of
   * overriding would do, but ecj's cannot tell such declarations apart.
   */
  private static Comparator<Signature> narrowestFirst() {
    return Comparator.<Signature>comparingInt(
            signature -> signature.typeParameters().size())
        .thenComparingLong(signature -> signature.operands().stream()
            .flatMap(operand -> operand.type().parts())
            .count())
        .thenComparing(signature -> signature.result().is(Object.class))
        .thenComparingLong(signature ->
            signature.result().classes().filter(Type.Declared::isRaw).count())
        .thenComparingLong(signature ->
            signature.result().parts().filter(Type.Wildcard.class::isInstance).count());
  }

  private static boolean mayThrow(Signature signature, Type erased) {
    return signature.thrown().stream()
        .anyMatch(declared ->
            Hierarchy.isA(erased, signature.erasure(declared).spell(ClassName::canonicalName)));
  }
}
