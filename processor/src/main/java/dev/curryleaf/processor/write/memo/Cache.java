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

  boolean hasPrimitiveResult() {
    return method().signature().result() instanceof Type.Primitive;
  }

  /** {@code new FibEntry(n)}. */
  CodeBlock newEntry(Signature signature) {
    return CodeBlock.of("new $T($L)", entry, Calls.join(keyArguments(signature)));
  }

  List<CodeBlock> keyArguments(Signature signature) {
    return Calls.names(cached.keysIn(signature));
  }
}
