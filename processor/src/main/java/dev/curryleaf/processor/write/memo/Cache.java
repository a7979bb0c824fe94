package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Scope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One cache, with the names that its parts have in the generated class.
 *
 * @param holder the constant that holds it, or the field and its accessor
 */
record Cache(CachedMethod cached, ClassName entry, String holder, boolean perInstance) {
  /** The field of an entry that holds a primitive result. */
  static final String VALUE = "value";

  Method method() {
    return cached.method();
  }

  CodeBlock reference() {
    return CodeBlock.of(perInstance ? "$L()" : "$L", holder);
  }

  /** The method's signature, hiding nothing that the code around this cache names. */
  Signature signature(Scope scope) {
    return scope.free(
        method().signature(),
        List.of(Support.KEYS, method().owner().name()),
        Set.of(entry.simpleName(), holder));
  }

  /** The entry's fields for the key, in order. */
  List<String> fieldNames(Signature signature) {
    Set<String> taken = new HashSet<>(Set.of("hash", "outcome", VALUE));
    return cached.keysIn(signature).stream()
        .map(key -> Names.claim(key.name(), taken))
        .toList();
  }

  boolean hasPrimitiveResult() {
    return method().signature().result() instanceof Type.Primitive;
  }

  /** {@code FibEntry.hash(n)}. */
  CodeBlock hash(Signature signature) {
    return CodeBlock.of("$T.hash($L)", entry, keyArguments(signature));
  }

  /** {@code new FibEntry(hash, n)}. */
  CodeBlock newEntry(CodeBlock hash, Signature signature) {
    return cached.keys().isEmpty()
        ? CodeBlock.of("new $T()", entry)
        : CodeBlock.of("new $T($L,$W$L)", entry, hash, keyArguments(signature));
  }

  CodeBlock keyArguments(Signature signature) {
    return Calls.join(cached.keysIn(signature).stream()
        .map(key -> CodeBlock.of("$L", key.name()))
        .toList());
  }
}
