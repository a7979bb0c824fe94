package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.write.common.Calls;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the body of a cached method. It calls the original itself, so that a level of recursion
 * costs one more stack frame and no lambda.
 */
final class CachedCall {
  private final Cache cache;
  private final Signature signature;
  private final Locals locals;
  private final String holder;
  private final String entry;
  private final CodeBlock.Builder body = CodeBlock.builder();

  CachedCall(Cache cache, Signature signature) {
    this.cache = cache;
    this.signature = signature;
    this.locals = new Locals(signature.operands(), cache.method().owner().name());
    this.holder = cache.perInstance() ? locals.claim("cache") : cache.holder();
    this.entry = locals.claim("entry");
  }

  // FibEntry entry = FibEntry.lookUp(n);
  // if (entry.isNew() && CACHE.claim(entry)) {
  //   try { call and complete } catch (Throwable failure) { fail }
  // }
  // return entry.value;
  CodeBlock write(CodeBlock original) {
    if (cache.perInstance()) {
      body.addStatement("$T $L = $L", Support.CACHE, holder, cache.reference());
    }
    boolean looksUp = cache.cached().settings().keepsResultsItself();
    if (!looksUp && !cache.method().hasReceiver()) {
      body.addStatement("$L.initializeHost()", holder);
    }
    body.addStatement(
        "$T $L = $L", cache.entry(), entry, looksUp ? lookUp() : cache.newEntry(signature));
    if (!cache.method().is(Method.Trait.SYNCHRONIZED)) {
      compute(looksUp ? entry + ".isNew() && " : "", entry, original);
    } else if (looksUp) {
      body.beginControlFlow("if ($L.isNew())", entry);
      computeHoldingMonitor(original);
      body.endControlFlow();
    } else {
      computeHoldingMonitor(original);
    }
    return body.addStatement("return $L.$L", entry, result()).build();
  }

  private CodeBlock lookUp() {
    List<CodeBlock> arguments = new ArrayList<>(cache.keyArguments(signature));
    if (cache.perInstance()) {
      arguments.add(0, CodeBlock.of("$L", holder));
    }
    return CodeBlock.of("$T.lookUp($L)", cache.entry(), Calls.join(arguments));
  }

  private void computeHoldingMonitor(CodeBlock original) {
    String monitor;
    if (cache.method().hasReceiver()) {
      monitor = cache.perInstance() ? "this" : signature.operands().get(0).name();
    } else {
      monitor = locals.claim("monitor");
      body.addStatement(
          "$T $L = $T.class", Object.class, monitor, cache.method().owner().name());
    }
    body.beginControlFlow("synchronized ($L)", monitor);
    compute("", entry + ", " + monitor, original);
    body.endControlFlow();
  }

  private void compute(String firstCondition, String claimArguments, CodeBlock original) {
    String claim = cache.cached().isInterruptible() ? "claimInterruptibly" : "claim";
    body.beginControlFlow("if ($L$L.$L($L))", firstCondition, holder, claim, claimArguments)
        .beginControlFlow("try");
    if (cache.hasPrimitiveResult()) {
      body.addStatement("$L.$L = $L", entry, Cache.VALUE, original)
          .addStatement("$L.complete($L)", holder, entry);
    } else {
      body.addStatement("$L.complete($L,$W$L)", holder, entry, original);
    }
    String failure = locals.claim("failure");
    body.nextControlFlow("catch ($T $L)", Throwable.class, failure)
        .add(
            "$L.outcome = $L; // Frees the key, even if the stack is too full to call fail.\n",
            entry,
            failure)
        .addStatement("$L.fail($L)", holder, entry)
        .addStatement("throw $L", failure)
        .endControlFlow()
        .endControlFlow();
  }

  private String result() {
    if (cache.hasPrimitiveResult()) {
      return Cache.VALUE;
    }
    return cache.cached().returnsFuture() ? "future()" : "result()";
  }
}
