package dev.curryleaf.processor.read.memo;

import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.memo.Invalidation;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeText;
import dev.curryleaf.processor.read.MethodReader;
import dev.curryleaf.processor.read.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;

/** Matches the parameters of an {@code @Invalidates} method with a cached method's key. */
public final class KeySelectors {
  /** What compilers call the parameters of a method whose class file has no names. */
  private static final Pattern MADE_UP_NAME = Pattern.compile("arg[0-9]+");

  private KeySelectors() {}

  /**
   * The parameters that have the name and type of a part of the key.
   *
   * @param invalidating the declaration that has the annotation
   * @param cached the declaration of the cached method that the annotation's author saw
   * @return nothing if the names of either are not known
   */
  public static Optional<List<Invalidation.Selector>> read(
      Viewpoint viewpoint,
      ExecutableElement invalidating,
      ExecutableElement cached,
      List<Integer> keys) {
    Signature given =
        MethodReader.read(viewpoint, viewpoint.host(), invalidating).signature();
    Signature wanted = MethodReader.read(viewpoint, viewpoint.host(), cached).signature();
    if (!keys.isEmpty()
        && (lacksNames(viewpoint, invalidating, given) || lacksNames(viewpoint, cached, wanted))) {
      return Optional.empty();
    }
    List<Invalidation.Selector> selectors = new ArrayList<>();
    for (int key = 0; key < keys.size(); key++) {
      Operand part = wanted.operands().get(keys.get(key));
      for (int operand = 1; operand < given.operands().size(); operand++) {
        Operand parameter = given.operands().get(operand);
        if (parameter.name().equals(part.name())
            && isSameType(parameter.type(), given, part.type(), wanted)) {
          selectors.add(new Invalidation.Selector(key, operand));
        }
      }
    }
    return Optional.of(selectors);
  }

  private static boolean lacksNames(
      Viewpoint viewpoint, ExecutableElement method, Signature signature) {
    return !viewpoint.compilation().isFromSource(Members.declaringType(method))
        && signature.operands().stream()
            .anyMatch(each -> MADE_UP_NAME.matcher(each.name()).matches());
  }

  private static boolean isSameType(Type one, Signature ofOne, Type other, Signature ofOther) {
    if (isOpen(one, ofOne) || isOpen(other, ofOther)) {
      return TypeText.binary(ofOne.erasure(one)).equals(TypeText.binary(ofOther.erasure(other)));
    }
    return TypeText.binary(one).equals(TypeText.binary(other));
  }

  /**
   * Whether each call may give the type other arguments, so that only its erasure can be compared.
   */
  private static boolean isOpen(Type type, Signature signature) {
    return type.parts()
        .anyMatch(part -> part instanceof Type.Wildcard
            || (part instanceof Type.Declared declared && declared.isRaw())
            || (part instanceof Type.Variable variable
                && !signature.declarationOf(variable).ofClass()));
  }
}
