package dev.curryleaf.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.form.Variant;
import dev.curryleaf.processor.type.Operand;
import dev.curryleaf.processor.type.Signature;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** Says in Javadoc what a form is of, what it binds and what it leaves. */
final class FormJavadoc {
  private FormJavadoc() {}

  static CodeBlock of(FormView view) {
    Signature signature = view.signature();
    CodeBlock.Builder doc = CodeBlock.builder().add(variant(view));
    if (view.form().isPlain()) {
      String result =
          view.form().variant().negated() ? "the opposite answer" : "the original's result";
      return doc.add(".\n\n")
          .add(Declarations.passThroughTags(
              signature.typeParameters(),
              view.parameters(),
              signature.result().is(TypeKind.VOID) ? null : result,
              signature.thrown()))
          .build();
    }
    doc.add(
            ",\nwith $L bound.\n\n",
            view.parameters().isEmpty() ? "nothing" : list(view.parameters(), " and "))
        .add(boundTags(view));
    List<Operand> steps = view.steps();
    boolean predicate = steps.size() == 1 && view.form().endsInTest();
    return doc.add(
            "@return a $L $L\n",
            predicate ? "predicate that tests" : "function that takes",
            list(steps, ", then "))
        .build();
  }

  static CodeBlock boundTags(FormView view) {
    CodeBlock.Builder tags =
        Declarations.typeParameterTags(view.signature().typeParameters()).toBuilder();
    view.parameters()
        .forEach(operand -> tags.add("@param $L used in every call\n", operand.name()));
    return tags.build();
  }

  private static CodeBlock variant(FormView view) {
    Variant variant = view.form().variant();
    CodeBlock.Builder text = CodeBlock.builder()
        .add(variant.negated() ? "The negation of " : "")
        .add(Declarations.link(view.method()));
    if (variant.flipped()) {
      text.add(",\nits $L exchanged", list(view.signature().operands().subList(0, 2), " and "));
    }
    if (variant.request().cache() != null) {
      text.add(",\nthrough {@link #$L()}", variant.request().cache().handleName());
    }
    return text.build();
  }

  private static String list(List<Operand> operands, String beforeLast) {
    List<String> names = operands.stream().map(o -> "{@code " + o.name() + "}").toList();
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + beforeLast + names.get(last);
  }
}
