package dev.curryleaf.processor.write.memo;

import static java.util.stream.Collectors.toCollection;

import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes the body of a cached method. It only hashes, compares and calls; the rest is the
 * runtime's.
 */
final class CachedCall {
  private final Cache cache;
  private final Signature signature;
  private final Set<String> locals;
  private final String holder;
  private final String hash;
  private final String entry;
  private final CodeBlock.Builder body = CodeBlock.builder();

  CachedCall(Cache cache, Signature signature) {
    this.cache = cache;
    this.signature = signature;
    this.locals =
        signature.operands().stream().map(Operand::name).collect(toCollection(HashSet::new));
    // These must not hide the class whose static method is called, however it is spelt.
    locals.addAll(List.of(cache.method().owner().name().canonicalName().split("\\.", -1)));
    this.holder = cache.perInstance() ? Names.claim("cache", locals) : cache.holder();
    this.hash = Names.claim("hash", locals);
    this.entry = Names.claim("entry", locals);
  }

  // int hash = FibEntry.hash(n);
  // if (CACHE.peek(hash) instanceof FibEntry hit && hit.matches(n) && CACHE.isHit(hit)) {
  //   return hit.value;
  // }
  // the same with CACHE.find(hash).narrow(n)
  // CACHE.initializeHost();
  // FibEntry entry = new FibEntry(hash, n);
  // if (CACHE.claim(entry)) { try { call and complete } catch (Throwable failure) { fail } }
  // return entry.value;
  CodeBlock write(CodeBlock original) {
    if (cache.perInstance()) {
      body.addStatement("$T $L = $L", Support.CACHE, holder, cache.reference());
    }
    if (!cache.cached().keys().isEmpty()) {
      body.addStatement("int $L = $L", hash, cache.hash(signature));
    }
    if (cache.cached().settings().store() == null) {
      lookUp();
    }
    if (!cache.method().hasReceiver()) {
      body.addStatement("$L.initializeHost()", holder);
    }
    body.addStatement(
        "$T $L = $L", cache.entry(), entry, cache.newEntry(CodeBlock.of("$L", hash), signature));
    if (cache.method().is(Method.Trait.SYNCHRONIZED)) {
      String monitor = monitor();
      body.beginControlFlow("synchronized ($L)", monitor);
      compute(original, entry + ", " + monitor);
      body.endControlFlow();
    } else {
      compute(original, entry);
    }
    return body.addStatement("return $L", resultOf(entry)).build();
  }

  private void lookUp() {
    String hit = Names.claim("hit", locals);
    List<Operand> keys = cache.cached().keysIn(signature);
    if (keys.isEmpty()) {
      returnIfHit(CodeBlock.of("$L.find()", holder), hit);
      return;
    }
    returnIfHit(CodeBlock.of("$L.peek($L)", holder, hash), hit);
    CodeBlock.Builder find = CodeBlock.builder().add("$L.find($L)", holder, hash);
    keys.forEach(key -> find.add("$Z.narrow($L)", key.name()));
    returnIfHit(find.build(), hit);
  }

  private void returnIfHit(CodeBlock node, String hit) {
    body.add("if ($>$>$L$Winstanceof $T $L", node, cache.entry(), hit);
    if (!cache.cached().keys().isEmpty()) {
      body.add("\n&& $L.matches($L)", hit, cache.keyArguments(signature));
    }
    String isHit = cache.cached().settings().stats() ? "isCountedHit" : "isHit";
    body.add("\n&& $L.$L($L)) {\n", holder, isHit, hit).unindent();
    body.addStatement("return $L", resultOf(hit)).endControlFlow();
  }

  private String monitor() {
    if (cache.method().hasReceiver()) {
      return cache.perInstance() ? "this" : signature.operands().get(0).name();
    }
    String monitor = Names.claim("monitor", locals);
    body.addStatement(
        "$T $L = $T.class", Object.class, monitor, cache.method().owner().name());
    return monitor;
  }

  private void compute(CodeBlock original, String claimArguments) {
    String claim = cache.cached().isInterruptible() ? "claimInterruptibly" : "claim";
    body.beginControlFlow("if ($L.$L($L))", holder, claim, claimArguments).beginControlFlow("try");
    if (cache.hasPrimitiveResult()) {
      body.addStatement("$L.$L = $L", entry, Cache.VALUE, original)
          .addStatement("$L.complete($L)", holder, entry);
    } else {
      body.addStatement("$L.complete($L,$W$L)", holder, entry, original);
    }
    String failure = Names.claim("failure", locals);
    body.nextControlFlow("catch ($T $L)", Throwable.class, failure)
        .add(
            "$L.outcome = $L; // Frees the key even if no stack is left for a call.\n",
            entry,
            failure)
        .addStatement("$L.fail($L)", holder, entry)
        .addStatement("throw $L", failure)
        .endControlFlow()
        .endControlFlow();
  }

  private String resultOf(String variable) {
    if (cache.hasPrimitiveResult()) {
      return variable + "." + Cache.VALUE;
    }
    return variable + (cache.cached().returnsFuture() ? ".future()" : ".result()");
  }
}
