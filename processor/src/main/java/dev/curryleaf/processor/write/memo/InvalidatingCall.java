package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.Invalidation;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Scope;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.TypeKind;

/** Writes the body of an {@code @Invalidates} method. */
final class InvalidatingCall {
  private final Signature signature;
  private final Scope scope;
  private final Locals locals;
  private final String entry;
  private final Map<Integer, String> selecting = new HashMap<>();
  private final CodeBlock.Builder before = CodeBlock.builder();
  private final CodeBlock.Builder after = CodeBlock.builder();

  InvalidatingCall(Signature signature, Scope scope) {
    this.signature = signature;
    this.scope = scope;
    this.locals = new Locals(signature.operands(), Support.KEYS);
    this.entry = locals.claim("entry");
  }

  // priceMemo().invalidate(new PriceEntry(shop, item));
  // priceMemo().invalidateIf((PriceEntry entry) -> MemoKeys.same(shop, entry.shop));
  // priceCache().clear();
  void drop(Invalidation invalidation, Cache cache) {
    after.addStatement(
        switch (invalidation.extent()) {
          case ONE ->
            CodeBlock.of(
                "$L.invalidate(new $T($L))",
                cache.reference(),
                cache.entry(),
                Calls.join(invalidation.selectors().stream()
                    .map(selector -> CodeBlock.of("$L", argument(selector)))
                    .toList()));
          case MATCHING ->
            CodeBlock.of(
                "$L.invalidateIf(($T $L) ->$W$L)",
                cache.reference(),
                cache.entry(),
                entry,
                matches(invalidation, cache));
          case ALL -> CodeBlock.of("$L().clear()", cache.cached().handleName());
        });
  }

  /** The call of the original, followed by all that has been passed to {@link #drop}. */
  CodeBlock write(CodeBlock original) {
    CodeBlock.Builder body = before.build().toBuilder();
    Type result = signature.result();
    if (CachedMethod.isWatchedFuture(result)) {
      body.add("return $T.after($L, () -> {\n$>", Support.INVALIDATIONS, original)
          .add(after.build())
          .add("$<});\n");
    } else if (result.is(TypeKind.VOID)) {
      body.addStatement(original).add(after.build());
    } else {
      String name = locals.claim("result");
      body.addStatement("$T $L = $L", TypeNames.of(result).withoutAnnotations(), name, original)
          .add(after.build())
          .addStatement("return $L", name);
    }
    return body.build();
  }

  private CodeBlock matches(Invalidation invalidation, Cache cache) {
    List<String> fields = EntryWriter.fieldNames(cache.cached().keysIn(cache.signature(scope)));
    return invalidation.selectors().stream()
        .map(selector -> EntryWriter.sameKey(
            signature.operands().get(selector.operand()).type(),
            argument(selector),
            entry + "." + fields.get(selector.key())))
        .collect(CodeBlock.joining("$W&& "));
  }

  /** A mutable argument selects by what it held at the call, whatever is then done to it. */
  private String argument(Invalidation.Selector selector) {
    return selecting.computeIfAbsent(selector.operand(), position -> {
      Operand operand = signature.operands().get(position);
      if (!Copies.mayBeNeededFor(signature.erasure(operand.type()))) {
        return operand.name();
      }
      String copy = locals.claim(operand.name() + "Copy");
      before.addStatement("$T $L = $L", Object.class, copy, Copies.of(operand.name()));
      return copy;
    });
  }
}
