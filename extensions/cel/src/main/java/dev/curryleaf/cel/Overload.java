package dev.curryleaf.cel;

import dev.cel.common.CelOverloadDecl;
import dev.cel.runtime.CelFunctionBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link RuleFunction} with the codecs of one {@link CelRules}, as CEL declares and calls it. */
record Overload(
    String signature,
    List<Codec> parameters,
    Codec result,
    Function<List<@Nullable Object>, ?> body) {
  static Overload of(RuleFunction<?> function, Codecs codecs) {
    List<Codec> parameters =
        function.parameters().stream().map(type -> type.codec(codecs)).toList();
    parameters.forEach(codec -> codec.requireWayBack("a parameter of " + function.name()));
    return new Overload(
        function.signature(), parameters, function.result().codec(codecs), function.body());
  }

  CelOverloadDecl declaration() {
    return CelOverloadDecl.newGlobalOverload(
        signature, result.celType(), parameters.stream().map(Codec::celType).toList());
  }

  @SuppressWarnings("Immutable") // CEL needs only thread safety, which CelRules asks of the user.
  CelFunctionBinding binding() {
    List<Class<?>> classes = parameters.stream().<Class<?>>map(Codec::celClass).toList();
    // CEL cannot choose among overloads at run time unless the short ones are bound by their arity.
    return switch (classes.size()) {
      case 1 -> CelFunctionBinding.from(signature, classes.get(0), a -> call(List.of(a)));
      case 2 ->
        CelFunctionBinding.from(
            signature, classes.get(0), classes.get(1), (a, b) -> call(List.of(a, b)));
      default -> CelFunctionBinding.from(signature, classes, all -> call(List.of(all)));
    };
  }

  private Object call(List<Object> arguments) {
    try {
      List<@Nullable Object> decoded = new ArrayList<>();
      for (int i = 0; i < arguments.size(); i++) {
        decoded.add(parameters.get(i).fromCel(arguments.get(i)));
      }
      return result.toCel(body.apply(decoded), 0);
    } catch (Fault fault) {
      throw new Fault("in " + signature + ", " + fault.getMessage(), fault.thrown);
    } catch (RuntimeException e) {
      throw new Fault(signature + " threw " + e, e);
    }
  }
}
