package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.write.common.Lints;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes what creates a cache: a companion's constant, or an instance's accessor. */
final class HolderWriter {
  private HolderWriter() {}

  static void addTo(TypeSpec.Builder type, Cache cache, Host host) {
    Lints lints = new Lints(host);
    CodeBlock spec = SpecWriter.write(cache.cached(), host, lints);
    if (cache.fields() instanceof InstanceFields.OfCache field) {
      type.addMethod(accessor(cache, spec, field.access())
          .addAnnotations(lints.annotations())
          .build());
    } else if (!cache.perInstance()) {
      type.addField(FieldSpec.builder(
              Support.CACHE, cache.holder(), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
          .addAnnotations(lints.annotations())
          .initializer("$>$>$L$Z.build()$<$<", spec)
          .build());
    }
  }

  // private MemoCache unitMemo() {
  //   if it is there and not copied by clone(), return it; else create it, once
  // }
  private static MethodSpec.Builder accessor(Cache cache, CodeBlock spec, CodeBlock field) {
    Locals locals = new Locals(List.of(), SpecWriter.qualifiers(cache.cached().settings()));
    String held = locals.claim("cache");
    return MethodSpec.methodBuilder(cache.holder())
        .addJavadoc("Creates the cache on first use, and anew in a clone.\n")
        .addModifiers(Modifier.PRIVATE)
        .returns(Support.CACHE)
        .addStatement("$T $L = $L", Support.CACHE, held, cache.holder())
        .beginControlFlow("if ($L != null && $L.belongsTo(this))", held, held)
        .addStatement("return $L", held)
        .endControlFlow()
        .addStatement("return $L$Z.buildFor(this)$Z.installIn($L)", spec, field);
  }
}
