package dev.curryleaf.processor.write.form;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.form.Companion;
import dev.curryleaf.processor.model.form.Form;
import dev.curryleaf.processor.model.form.Overloads;
import dev.curryleaf.processor.model.form.Request;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.write.common.Annotations;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Declarations;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.Scope;
import dev.curryleaf.processor.write.common.TypeNames;
import dev.curryleaf.processor.write.memo.CacheWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Writes a companion: its forms, then its caches. */
public final class CompanionWriter {
  private final Companion companion;
  private final Host host;
  private final Scope scope;
  private final Overloads overloads;
  private final CacheWriter caches;
  private final Set<Form> forms;

  private CompanionWriter(Companion companion) {
    this.companion = companion;
    this.host = companion.host();
    this.overloads = new Overloads(companion.forms());
    List<ClassName> named =
        new ArrayList<>(List.of(companion.name(), host.facts().name()));
    Stream.of(
            Declarations.CLASSES,
            Steps.CLASSES,
            FormView.CLASSES,
            CacheWriter.classesFor(companion.cached()))
        .forEach(named::addAll);
    List<Request> requests = companion.forms().stream()
        .map(form -> form.variant().request())
        .distinct()
        .toList();
    requests.forEach(request -> Stream.ofNullable(request.cachedElsewhere()).forEach(named::add));
    this.scope = new Scope(named, requests.stream().map(Request::method).toList());
    this.caches = new CacheWriter(companion.name(), host, scope, companion.cached(), null);
    this.forms = Set.copyOf(companion.forms());
  }

  /** The companion's class. */
  public static TypeSpec write(Companion companion) {
    return new CompanionWriter(companion).write();
  }

  private TypeSpec write() {
    TypeSpec.Builder type = Declarations.topLevelClass(
            companion.name(), host, javadoc(), new Lints(host))
        .addModifiers(Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    companion.forms().forEach(form -> type.addMethod(form(form)));
    caches.addMembersTo(type, Optional.empty());
    return type.build();
  }

  private CodeBlock javadoc() {
    CodeBlock.Builder doc = CodeBlock.builder()
        .add(
            "The forms that Curryleaf generates for {@link $T}.\n", host.facts().name())
        .add("To change them, edit that class.\n");
    if (!companion.leftOut().isEmpty()) {
      doc.add("\n<p>These methods have no final form, because its signature clashes:\n\n<ul>\n");
      companion.leftOut().forEach(method -> doc.add("  <li>{@code $L}\n", method));
      doc.add("</ul>\n");
    }
    return doc.build();
  }

  // static DoubleFn<DoubleOp> volume(double l) { return w -> h -> Boxes.volume(l, w, h); }
  // static IntPred isDivisibleBy(int divisor) { record ...; return new IsDivisibleBy(divisor); }
  // static boolean isNotDivisibleBy(int year, int divisor) { return !Years.isDivisibleBy(...); }
  private MethodSpec form(Form form) {
    Method method = form.method();
    FormView view = form.isCachedEntry()
        ? new FormView(form, caches.signatureOf(method), companion.name())
        : FormView.of(form, companion.name(), scope, Set.of());
    Lints lints = new Lints(host)
        .writes(view.writtenTypes())
        .add("overloads", overloads.competesForLambdas(form));
    MethodSpec.Builder spec = MethodSpec.methodBuilder(form.name())
        .addJavadoc(FormJavadoc.of(view))
        .addModifiers(Modifier.STATIC)
        .addTypeVariables(TypeNames.declarations(view.signature().typeParameters()))
        .returns(view.returnType(host))
        .addParameters(view.parameters().stream().map(TypeNames::parameter).toList());
    if (method.is(Method.Trait.PUBLIC)) {
      spec.addModifiers(Modifier.PUBLIC);
    }
    if (overloads.isVarargs(form)) {
      Declarations.varargs(spec, method, lints);
    }
    if (form.isPlain()) {
      view.noteCall(lints);
      spec.addExceptions(view.signature().thrown().stream().map(TypeNames::of).toList());
      if (form.isCachedEntry()) {
        spec.addCode(
            caches.body(method, operands -> Calls.to(method, view.signature(), operands), lints));
      } else {
        spec.addStatement(
            view.signature().result().is(TypeKind.VOID) ? "$L" : "return $L", view.answer());
      }
    } else if (form.endsInTest()) {
      spec.addCode(predicate(view, lints));
    } else {
      view.noteCall(lints);
      spec.addStatement("return $L", lambdas(view.steps(), view.answer()));
    }
    Declarations.carryOver(spec, method, host, lints);
    if (form.isPlain() && !form.variant().negated()) {
      spec.addAnnotations(Annotations.of(method.resultNullness()));
    }
    return spec.build();
  }

  /**
   * The body of a form that ends in a predicate. It calls the form that binds all but the subject,
   * or declares the predicate itself if it is that form or a clash has removed it.
   */
  private CodeBlock predicate(FormView view, Lints lints) {
    Form form = view.form();
    CodeBlock.Builder body = CodeBlock.builder();
    CodeBlock predicate;
    if (form.left() > 1 && forms.contains(form.variant().finalForm())) {
      predicate = CodeBlock.of(
          "$T.$L$L($L)",
          companion.name(),
          view.typeArguments(),
          form.name(),
          Calls.join(view.allButSubject().stream().map(view::argument).toList()));
    } else {
      PredicateWriter.Code code = PredicateWriter.write(view, host, scope);
      view.noteCall(lints);
      body.add(code.declaration());
      predicate = code.creation();
    }
    return body.addStatement(
            "return $L", lambdas(view.steps().subList(0, form.left() - 1), predicate))
        .build();
  }

  private static CodeBlock lambdas(List<Operand> steps, CodeBlock body) {
    CodeBlock.Builder chain = CodeBlock.builder();
    steps.forEach(step -> chain.add("$L ->$W", step.name()));
    return chain.add(body).build();
  }
}
