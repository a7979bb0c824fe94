package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.CodeBlock;

/** The fields that an instance has for one cached method. */
sealed interface InstanceFields {
  /**
   * One that holds its cache.
   *
   * @param access the constant with its {@code VarHandle}
   */
  record OfCache(CodeBlock access) implements InstanceFields {}

  /**
   * Those of a lazy property, by name.
   *
   * @param access the constant with its {@code LazyProperty}
   */
  record OfResult(CodeBlock access, String state, String claim, String value)
      implements InstanceFields {}
}
