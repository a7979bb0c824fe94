package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.write.common.Lints;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the members that create and hold a cache. */
final class HolderWriter {
  private HolderWriter() {}

  static void addTo(TypeSpec.Builder type, Cache cache, Host host) {
    Lints lints = new Lints(host);
    CodeBlock spec = SpecWriter.write(cache.cached(), host, lints);
    FieldSpec.Builder field = FieldSpec.builder(Support.CACHE, cache.holder(), Modifier.PRIVATE);
    if (cache.perInstance()) {
      // An initializer would run after the superclass's constructor, which may use the cache.
      field
          .addModifiers(Modifier.TRANSIENT, Modifier.VOLATILE)
          .addAnnotations(new Lints(host).add("NullAway.Init", true).annotations());
      type.addMethod(accessor(cache, spec).addAnnotations(lints.annotations()).build());
    } else {
      field
          .addModifiers(Modifier.STATIC, Modifier.FINAL)
          .addAnnotations(lints.annotations())
          .initializer("$>$>$L$Z.build()$<$<", spec);
    }
    type.addField(field.build());
  }

  // private MemoCache unitMemo() {
  //   if it is there and not copied by clone(), return it; else create it, once
  // }
  private static MethodSpec.Builder accessor(Cache cache, CodeBlock spec) {
    Locals locals = new Locals(List.of(), SpecWriter.qualifiers(cache.cached().settings()));
    String held = locals.claim("cache");
    String lock = locals.claim("lock");
    return MethodSpec.methodBuilder(cache.holder())
        .addJavadoc("Creates the cache on first use, and anew in a clone.\n")
        .addModifiers(Modifier.PRIVATE)
        .returns(Support.CACHE)
        .addStatement("$T $L = $L", Support.CACHE, held, cache.holder())
        .beginControlFlow("if ($L != null && $L.belongsTo(this))", held, held)
        .addStatement("return $L", held)
        .endControlFlow()
        .addStatement("$T $L = $T.class", Object.class, lock, cache.entry())
        .beginControlFlow("synchronized ($L)", lock)
        .beginControlFlow("if ($L == $L)", cache.holder(), held)
        .addStatement("$L = $L$Z.buildFor(this)", cache.holder(), spec)
        .endControlFlow()
        .addStatement("return $L", cache.holder())
        .endControlFlow();
  }
}
