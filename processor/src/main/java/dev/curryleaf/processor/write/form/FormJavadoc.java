package dev.curryleaf.processor.write.form;

import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.form.Form;
import dev.curryleaf.processor.model.form.Variant;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.write.common.Declarations;
import dev.curryleaf.processor.write.common.DocTags;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** Says in Javadoc what a form is of, what it binds and what it leaves. */
final class FormJavadoc {
  private FormJavadoc() {}

  static CodeBlock of(FormView view) {
    Form form = view.form();
    CodeBlock.Builder doc = variant(view).toBuilder();
    if (!form.isPlain()) {
      doc.add(
          ",\nwith $L bound",
          view.parameters().isEmpty() ? "nothing" : list(view.parameters(), " and "));
    }
    doc.add(".\n");
    String summary = view.method().documentation().summary();
    if (!summary.isEmpty()) {
      doc.add("\n<p>Of the original: $L\n", DocTags.text(summary));
    }
    return doc.add(tags(view).build()).build();
  }

  private static DocTags tags(FormView view) {
    Form form = view.form();
    Signature signature = view.signature();
    DocTags tags = new DocTags(view.method(), view.method().is(Method.Trait.PUBLIC))
        .typeParameters(signature.typeParameters())
        .operands(signature, form.order().subList(0, form.bound()));
    if (!form.isPlain()) {
      boolean predicate = form.left() == 1 && form.endsInTest();
      return tags.own(
          "@return a $L $L",
          predicate ? "predicate that tests" : "function that takes",
          list(view.steps(), ", then "));
    } else if (form.variant().negated()) {
      tags.own("@return whether <code>$L</code> is false", view.method().name());
    } else if (!signature.result().is(TypeKind.VOID)) {
      tags.result();
    }
    return tags.thrown(signature.thrown());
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
    } else if (variant.request().cachedElsewhere() != null) {
      text.add(",\nthrough its cache in {@link $T}", variant.request().cachedElsewhere());
    }
    return text.build();
  }

  /**
   * Lists names in HTML, since Error Prone takes a name in an inline code tag for a misspelt
   * parameter.
   */
  private static String list(List<Operand> operands, String beforeLast) {
    List<String> names =
        operands.stream().map(o -> "<var>" + o.name() + "</var>").toList();
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + beforeLast + names.get(last);
  }
}
