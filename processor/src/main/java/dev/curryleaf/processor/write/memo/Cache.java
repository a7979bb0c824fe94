package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Scope;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One cache, with the names that its parts have in the generated class.
 *
 * @param holder the constant that holds it, or the field and its accessor; for a result that is
 *     kept in fields, the method that falls back on the cache
 * @param fields what an instance has for it; null in a companion
 */
record Cache(
    CachedMethod cached,
    ClassName entry,
    String holder,
    @Nullable InstanceFields fields) {
  /** The field of an entry that holds a primitive result. */
  static final String VALUE = "value";

  Method method() {
    return cached.method();
  }

  boolean perInstance() {
    return fields != null;
  }

  CodeBlock reference() {
    if (fields instanceof InstanceFields.OfResult lazy) {
      return CodeBlock.of("$L.cache(this)", lazy.access());
    }
    return CodeBlock.of(perInstance() ? "$L()" : "$L", holder);
  }

  /** The method's signature, hiding nothing that the code around this cache names. */
  Signature signature(Scope scope) {
    return scope.free(
        method().signature(),
        List.of(Support.KEYS, method().owner().name()),
        Set.of(entry.simpleName(), holder));
  }

  boolean hasPrimitiveResult() {
    return method().signature().result() instanceof Type.Primitive;
  }

  /** {@code new FibEntry(n)}. */
  CodeBlock newEntry(Signature signature) {
    if (cached.isKeptInFields()) {
      return CodeBlock.of("$T.newEntry()", Support.LAZY_PROPERTY);
    }
    return CodeBlock.of("new $T($L)", entry, Calls.join(keyArguments(signature)));
  }

  List<CodeBlock> keyArguments(Signature signature) {
    return Calls.names(cached.keysIn(signature));
  }
}
