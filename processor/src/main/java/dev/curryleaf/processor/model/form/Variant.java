package dev.curryleaf.processor.model.form;

import dev.curryleaf.processor.model.type.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A method as it stands, negated, flipped or both, under one name. */
public record Variant(Request request, String name, boolean negated, boolean flipped) {
  Variant negated(String negationName) {
    return new Variant(request, negationName, true, flipped);
  }

  Variant flipped(String flippedName) {
    return new Variant(request, flippedName, negated, true);
  }

  /** One form for each number of operands that can be bound ahead of the subject. */
  List<Form> curriedForms() {
    return IntStream.range(0, method().arity())
        .mapToObj(bound -> new Form(this, bound))
        .toList();
  }

  /** The form with all bound but the subject. */
  public Form finalForm() {
    return new Form(this, method().arity() - 1);
  }

  /** The form that takes every operand at once. */
  public Form plainForm() {
    return new Form(this, method().arity());
  }

  /** The method behind it. */
  public Method method() {
    return request.method();
  }

  /** The method's operands, by position, in the order that this variant declares them. */
  List<Integer> declaredOrder() {
    List<Integer> order = new ArrayList<>(method().arity());
    for (int position = 0; position < method().arity(); position++) {
      order.add(position);
    }
    if (flipped) {
      Collections.swap(order, 0, 1);
    }
    return order;
  }

  /** The same, with the subject moved last. Flipping leaves the subject's position as it was. */
  List<Integer> supplyOrder() {
    List<Integer> order = declaredOrder();
    order.add(order.remove(request.subject()));
    return order;
  }
}
