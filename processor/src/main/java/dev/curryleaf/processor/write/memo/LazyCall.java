package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import javax.lang.model.element.Modifier;

/** Writes the body of a method whose result is kept in fields of the instance. */
final class LazyCall {
  private final Cache cache;
  private final InstanceFields.OfResult fields;

  LazyCall(Cache cache, InstanceFields.OfResult fields) {
    this.cache = cache;
    this.fields = fields;
  }

  // Object state = sizeState;
  // if (state == this) return sizeValue;
  // if (!SIZE.claim(this, state) || !SIZE.begin(this, state)) return sizeFromMemo();
  // try { call and keep } catch (Throwable failure) { fail }
  CodeBlock write(CodeBlock original) {
    CodeBlock.Builder body = CodeBlock.builder()
        .addStatement("$T state = $L", Object.class, fields.state())
        .beginControlFlow("if (state == this)")
        .add(hit())
        .endControlFlow()
        .beginControlFlow(
            "if (!$1L.claim(this, state)$W|| !$1L.begin(this, state))", fields.access())
        .addStatement("return $L()", cache.holder())
        .endControlFlow()
        .beginControlFlow("try");
    if (cache.hasPrimitiveResult()) {
      body.addStatement("$L = $L", fields.value(), original)
          .addStatement("$L.keep(this)", fields.access())
          .addStatement("return $L", fields.value());
    } else {
      body.addStatement("$L.store(this,$W$L)", fields.access(), original)
          .addStatement("return $L.keep(this, $L)", fields.access(), fields.value());
    }
    return body.nextControlFlow("catch ($T failure)", Throwable.class)
        .add(
            "$L = failure; // Frees it, even if the stack is too full to call fail.\n",
            fields.claim())
        // Reading it back keeps ecj from calling the field unused.
        .addStatement("$L.fail(this, $L)", fields.access(), fields.claim())
        .addStatement("throw failure")
        .endControlFlow()
        .build();
  }

  private CodeBlock hit() {
    CodeBlock.Builder hit = CodeBlock.builder();
    if (cache.hasPrimitiveResult()) {
      return hit.addStatement("return $L", fields.value()).build();
    }
    return hit.addStatement("$T kept = $L", Object.class, fields.value())
        .beginControlFlow("if (kept != null || $L.keepsNull(this))", fields.access())
        .addStatement("return $T.result(kept)", Support.LAZY_PROPERTY)
        .endControlFlow()
        .build();
  }

  /** Begins the method that does the same through an ordinary cache. */
  MethodSpec.Builder fallback() {
    return MethodSpec.methodBuilder(cache.holder())
        .addJavadoc("Takes over once threads have met, a call has failed or the handle is used.\n")
        .addModifiers(Modifier.PRIVATE);
  }
}
