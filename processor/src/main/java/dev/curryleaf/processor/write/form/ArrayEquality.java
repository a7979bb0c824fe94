package dev.curryleaf.processor.write.form;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.write.common.Annotations;
import dev.curryleaf.processor.write.common.Calls;
import java.util.Collections;
import java.util.List;

/**
 * Writes {@code equals} and {@code hashCode} for a predicate's record that holds an array. A
 * record's own would compare it by identity, so that {@code isOneOf(1, 2)} never equalled another.
 */
final class ArrayEquality {
  private ArrayEquality() {}

  // public boolean equals(Object other) {
  //   return other instanceof IsOneOf<?> that && Objects.deepEquals(this.options, that.options);
  // }
  // public int hashCode() { return Arrays.deepHashCode(new Object[] {options}); }
  static List<MethodSpec> methods(String recordName, FormView view, Host host) {
    TypeName anything = host.nullMarked() && host.jspecifyPresent()
        ? ClassName.OBJECT.annotated(Annotations.NULLABLE_TYPE)
        : ClassName.OBJECT;
    List<String> wildcards =
        Collections.nCopies(view.signature().typeParameters().size(), "?");
    CodeBlock.Builder same =
        CodeBlock.builder().add("other instanceof $L$L that", recordName, Calls.angled(wildcards));
    for (Operand component : view.parameters()) {
      same.add("\n&& $1T.deepEquals(this.$2L, that.$2L)", FormView.OBJECTS, component.name());
    }
    return List.of(
        PredicateWriter.overriding("equals")
            .returns(TypeName.BOOLEAN)
            .addParameter(anything, "other")
            .addStatement("return $L", same.build())
            .build(),
        PredicateWriter.overriding("hashCode")
            .returns(TypeName.INT)
            .addStatement(
                "return $T.deepHashCode(new $T {$L})",
                FormView.ARRAYS,
                ArrayTypeName.of(anything),
                Calls.join(Calls.names(view.parameters())))
            .build());
  }
}
