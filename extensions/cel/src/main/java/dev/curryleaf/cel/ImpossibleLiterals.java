package dev.curryleaf.cel;

import dev.cel.common.CelAbstractSyntaxTree;
import dev.cel.common.ast.CelConstant;
import dev.cel.common.ast.CelExpr;
import dev.cel.common.ast.CelReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds strings that a rule compares with a value that can never be them, such as {@code 'admin'}
 * with an enum that has {@code ADMIN}. To CEL both are just strings, so this follows the Java types
 * through the rule. Where it cannot tell a type, it has null and finds nothing.
 */
final class ImpossibleLiterals {
  private final CelAbstractSyntaxTree checked;
  private final RuleFunctions functions;
  private final Set<String> found = new LinkedHashSet<>();

  private ImpossibleLiterals(CelAbstractSyntaxTree checked, RuleFunctions functions) {
    this.checked = checked;
    this.functions = functions;
  }

  /** Returns the reason why each such string never matches. */
  static Set<String> in(CelAbstractSyntaxTree checked, Codec subject, RuleFunctions functions) {
    ImpossibleLiterals search = new ImpossibleLiterals(checked, functions);
    search.visit(checked.getExpr(), Map.of(RuleCompiler.SUBJECT, subject));
    return search.found;
  }

  /** Searches {@code expr}, and returns the codec of its value. */
  private @Nullable Codec visit(CelExpr expr, Map<String, Codec> variables) {
    Codec codec = switch (expr.getKind()) {
      case IDENT -> variables.get(expr.ident().name());
      case SELECT -> visitSelect(expr.select(), variables);
      case CALL -> visitCall(expr, variables);
      case COMPREHENSION -> visitMacro(expr.comprehension(), variables);
      case LIST -> {
        List<@Nullable Codec> elements = visitAll(expr.list().elements(), variables);
        Codec first = elements.isEmpty() ? null : elements.get(0);
        yield first != null && elements.stream().allMatch(first::equals)
            ? new Codec.OfList(first)
            : null;
      }
      case MAP -> {
        expr.map()
            .entries()
            .forEach(entry -> visitAll(List.of(entry.key(), entry.value()), variables));
        yield null;
      }
      default -> null;
    };
    while (codec instanceof ConvertedCodec<?> converted) {
      codec = converted.seenAs();
    }
    return codec;
  }

  private List<@Nullable Codec> visitAll(List<CelExpr> exprs, Map<String, Codec> variables) {
    List<@Nullable Codec> codecs = new ArrayList<>();
    exprs.forEach(expr -> codecs.add(visit(expr, variables)));
    return codecs;
  }

  private @Nullable Codec visitSelect(CelExpr.CelSelect select, Map<String, Codec> variables) {
    Codec operand = visit(select.operand(), variables);
    if (operand instanceof Codec.OfMap map) {
      map.keys().whyNever(select.field()).ifPresent(found::add);
      return map.values();
    }
    RecordCodec.Component component =
        operand instanceof RecordCodec record ? record.components().get(select.field()) : null;
    return component == null ? null : component.codec();
  }

  private @Nullable Codec visitCall(CelExpr expr, Map<String, Codec> variables) {
    expr.call().target().ifPresent(target -> visit(target, variables));
    List<CelExpr> arguments = expr.call().args();
    List<@Nullable Codec> codecs = visitAll(arguments, variables);
    switch (expr.call().function()) {
      case "_==_", "_!=_" -> {
        compare(codecs.get(0), arguments.get(1));
        compare(codecs.get(1), arguments.get(0));
      }
      case "@in" -> {
        compare(itemsOf(codecs.get(1)), arguments.get(0));
        arguments.get(1).listOrDefault().elements().forEach(item -> compare(codecs.get(0), item));
      }
      case "_[_]" -> {
        if (codecs.get(0) instanceof Codec.OfMap map) {
          compare(map.keys(), arguments.get(1));
          return map.values();
        }
        return itemsOf(codecs.get(0));
      }
      // The macros map and filter expand to `condition ? result + [item] : result`.
      case "_+_" -> {
        return WorkBudget.isAccumulator(arguments.get(0)) ? codecs.get(1) : null;
      }
      case "_?_:_" -> {
        return WorkBudget.isAccumulator(arguments.get(2)) ? codecs.get(1) : null;
      }
      default -> {
        List<String> overloads = checked
            .getReference(expr.id())
            .<List<String>>map(CelReference::overloadIds)
            .orElse(List.of());
        return overloads.size() == 1 ? functions.resultOf(overloads.get(0)) : null;
      }
    }
    return null;
  }

  private @Nullable Codec visitMacro(CelExpr.CelComprehension macro, Map<String, Codec> variables) {
    Codec item = itemsOf(visit(macro.iterRange(), variables));
    Map<String, Codec> inside = new HashMap<>(variables);
    inside.compute(macro.iterVar(), (name, outer) -> item);
    return visit(macro.loopStep(), inside);
  }

  /** Returns the codec of what {@code in} and the macros range over: elements, or keys. */
  private static @Nullable Codec itemsOf(@Nullable Codec container) {
    if (container instanceof Codec.OfMap map) {
      return map.keys();
    }
    return container instanceof Codec.OfList list ? list.element() : null;
  }

  private void compare(@Nullable Codec codec, CelExpr other) {
    if (codec instanceof Codec.OfList list) {
      other.listOrDefault().elements().forEach(item -> compare(list.element(), item));
    } else if (codec != null
        && other.constantOrDefault().getKind() == CelConstant.Kind.STRING_VALUE) {
      codec.whyNever(other.constant().stringValue()).ifPresent(found::add);
    }
  }
}
