package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Writes the body of a cached method. It calls the original itself, so that a level of recursion
 * costs one more stack frame and no lambda.
 */
final class CachedCall {
  private final Cache cache;
  private final Signature signature;
  private final Locals locals;
  private final String holder;
  private final String hit;
  private final String entry;
  private final CodeBlock.Builder body = CodeBlock.builder();

  CachedCall(Cache cache, Signature signature) {
    this.cache = cache;
    this.signature = signature;
    this.locals = new Locals(signature.operands(), cache.method().owner().name(), Support.KEYS);
    this.holder = cache.perInstance() ? locals.claim("cache") : cache.holder();
    this.hit = locals.claim("hit");
    this.entry = locals.claim("entry");
  }

  // int hash = FibEntry.hash(n);
  // FibEntry hit = FibEntry.find(hash, n);
  // FibEntry entry = hit != null ? hit : new FibEntry(hash, n);
  // if (hit == null && CACHE.claim(entry)) {
  //   try { call and complete } catch (Throwable failure) { fail }
  // }
  // return entry.value;
  CodeBlock write(Function<List<CodeBlock>, CodeBlock> callOfOriginal, Lints lints) {
    CodeBlock original = callOfOriginal.apply(Calls.names(signature.operands()));
    if (cache.perInstance()) {
      body.addStatement("$T $L = $L", Support.CACHE, holder, cache.reference());
    }
    boolean looksUp = cache.cached().settings().keepsResultsItself();
    if (looksUp) {
      lookUp();
    } else {
      if (!cache.method().hasReceiver()) {
        body.addStatement("$L.initializeHost()", holder);
      }
      body.addStatement("$T $L = $L", cache.entry(), entry, cache.newEntry(signature));
    }
    if (cache.cached().settings().refresh().isPresent()) {
      refreshIfDue(callOfOriginal, lints);
    }
    if (!cache.method().is(Method.Trait.SYNCHRONIZED)) {
      compute(looksUp ? hit + " == null && " : "", entry, original);
    } else if (looksUp) {
      body.beginControlFlow("if ($L == null)", hit);
      computeHoldingMonitor(original);
      body.endControlFlow();
    } else {
      computeHoldingMonitor(original);
    }
    return body.addStatement("return $L.$L", entry, result()).build();
  }

  /** A miss is null, which the JIT compiler tests for free; asking an entry would cost a load. */
  private void lookUp() {
    if (cache.cached().isKeptInFields()) {
      body.addStatement(
              "$1T $2L = $3L.find() instanceof $1T $4L && $3L.isHit($4L) ? $4L : null",
              cache.entry(),
              hit,
              holder,
              locals.claim("kept"))
          .addStatement(
              "$1T $2L = $3L != null ? $3L : $4L",
              cache.entry(),
              entry,
              hit,
              cache.newEntry(signature));
      return;
    }
    List<CodeBlock> key = new ArrayList<>(cache.keyArguments(signature));
    if (!key.isEmpty()) {
      String hash = locals.claim("hash");
      body.addStatement("int $L = $T.hash($L)", hash, cache.entry(), Calls.join(key));
      key.add(0, CodeBlock.of("$L", hash));
    }
    List<CodeBlock> search = new ArrayList<>(key);
    if (cache.perInstance()) {
      search.add(0, CodeBlock.of("$L", holder));
    }
    body.addStatement("$1T $2L = $1T.find($3L)", cache.entry(), hit, Calls.join(search))
        .addStatement(
            "$1T $2L = $3L != null ? $3L : new $1T($4L)",
            cache.entry(),
            entry,
            hit,
            Calls.join(key));
  }

  // if (hit != null && cache.isRefreshDue(hit)) {
  //   cache.refresh(hit, new RateEntry(currency), () -> super.rate(currency));
  // }
  private void refreshIfDue(Function<List<CodeBlock>, CodeBlock> callOfOriginal, Lints lints) {
    body.beginControlFlow("if ($1L != null && $2L.isRefreshDue($1L))", hit, holder);
    List<CodeBlock> operands = new ArrayList<>(Calls.names(signature.operands()));
    for (int i = cache.method().hasReceiver() ? 1 : 0; i < operands.size(); i++) {
      Operand operand = signature.operands().get(i);
      // The refresh runs later, by when the caller may have changed its arguments.
      if (Copies.mayBeNeededFor(signature.erasure(operand.type()))) {
        String copy = locals.claim(operand.name() + "Copy");
        body.addStatement(
            "$T $L = $L",
            TypeNames.of(operand.type()),
            copy,
            Copies.cast(Copies.of(operand.name()), operand.type(), lints));
        operands.set(i, CodeBlock.of("$L", copy));
      }
    }
    List<CodeBlock> arguments =
        new ArrayList<>(List.of(CodeBlock.of("$L", hit), cache.newEntry(signature)));
    if (cache.method().is(Method.Trait.SYNCHRONIZED)) {
      arguments.add(monitor());
    }
    arguments.add(CodeBlock.of("() -> $L", callOfOriginal.apply(operands)));
    body.addStatement("$L.refresh($L)", holder, Calls.join(arguments)).endControlFlow();
  }

  private CodeBlock monitor() {
    if (!cache.method().hasReceiver()) {
      return CodeBlock.of("$T.class", cache.method().owner().name());
    }
    return CodeBlock.of(
        "$L", cache.perInstance() ? "this" : signature.operands().get(0).name());
  }

  private void computeHoldingMonitor(CodeBlock original) {
    String monitor;
    if (cache.method().hasReceiver()) {
      monitor = monitor().toString();
    } else {
      monitor = locals.claim("monitor");
      body.addStatement("$T $L = $L", Object.class, monitor, monitor());
    }
    body.beginControlFlow("synchronized ($L)", monitor);
    compute("", entry + ", " + monitor, original);
    body.endControlFlow();
  }

  private void compute(String firstCondition, String claimArguments, CodeBlock original) {
    String claim = cache.cached().isInterruptible() ? "claimInterruptibly" : "claim";
    body.beginControlFlow("if ($L$L.$L($L))", firstCondition, holder, claim, claimArguments)
        .beginControlFlow("try");
    if (cache.hasPrimitiveResult() && !cache.cached().isKeptInFields()) {
      body.addStatement("$L.complete($L.with($L))", holder, entry, original);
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

  private CodeBlock result() {
    if (signature.result() instanceof Type.Primitive primitive) {
      return cache.cached().isKeptInFields()
          ? CodeBlock.of("<$T>result()", primitive.box())
          : CodeBlock.of(Cache.VALUE);
    }
    return CodeBlock.of(cache.cached().returnsFuture() ? "future()" : "result()");
  }
}
