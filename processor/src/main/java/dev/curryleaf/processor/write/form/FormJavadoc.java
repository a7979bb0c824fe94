package dev.curryleaf.processor.write.form;

import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.form.Variant;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.write.common.Declarations;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** Says in Javadoc what a form is of, what it binds and what it leaves. */
final class FormJavadoc {
  private static final int WRAP_AFTER = 65;

  private FormJavadoc() {}

  static CodeBlock of(FormView view) {
    Signature signature = view.signature();
    CodeBlock.Builder doc = CodeBlock.builder().add(variant(view));
    if (view.form().isPlain()) {
      String result =
          view.form().variant().negated() ? "the opposite answer" : "the original's result";
      return doc.add(".\n\n")
          .add(summary(view.method()))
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
        .add(summary(view.method()))
        .add(boundTags(view));
    List<Operand> steps = view.steps();
    boolean predicate = steps.size() == 1 && view.form().endsInTest();
    return doc.add(
            "@return a $L $L\n",
            predicate ? "predicate that tests" : "function that takes",
            list(steps, ", then "))
        .build();
  }

  private static CodeBlock boundTags(FormView view) {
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

  /** The original's first sentence, escaped so that it stays text, as a paragraph. */
  private static CodeBlock summary(Method method) {
    StringBuilder text = new StringBuilder();
    int column = 0;
    for (char c : method.summary().toCharArray()) {
      boolean wraps = c == ' ' && column > WRAP_AFTER;
      column = wraps ? 0 : column + 1;
      text.append(wraps ? "\n" : "<>&@*{}\\".indexOf(c) >= 0 ? "&#" + (int) c + ";" : c);
    }
    return text.isEmpty() ? CodeBlock.of("") : CodeBlock.of("<p>Of the original: $L\n\n", text);
  }

  /** Not in code tags, which Error Prone takes for misspelt parameters. */
  private static String list(List<Operand> operands, String beforeLast) {
    List<String> names =
        operands.stream().map(o -> "<var>" + o.name() + "</var>").toList();
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + beforeLast + names.get(last);
  }
}
