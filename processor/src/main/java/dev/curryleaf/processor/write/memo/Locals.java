package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Operand;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names the local variables of one generated method. */
final class Locals {
  private final Set<String> taken = new HashSet<>();

  /** Takes the method's parameters, and the classes that its body names in expressions. */
  Locals(List<Operand> parameters, ClassName... qualifiers) {
    parameters.forEach(parameter -> taken.add(parameter.name()));
    // A variable would hide the class, or its package if the name is written in full.
    for (ClassName qualifier : qualifiers) {
      taken.addAll(List.of(qualifier.canonicalName().split("\\.", -1)));
    }
  }

  /** The wanted name, numbered if it is in use. */
  String claim(String wanted) {
    return Names.claim(wanted, taken);
  }
}
