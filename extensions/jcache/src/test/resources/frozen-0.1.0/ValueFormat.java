package dev.curryleaf.jcache;

import dev.curryleaf.memo.MemoStore.NullResult;
import javax.cache.CacheException;
import org.jspecify.annotations.Nullable;

/**
 * Results go to the provider as they are, apart from null, which JCache refuses. Its stand-in is a
 * string, since every provider can keep one. This format is fixed; see docs/stores.md.
 */
final class ValueFormat {
  private static final String RESERVED = "curryleaf:";
  private static final String NULL = "curryleaf:1:null";
  private static final String TEXT = "curryleaf:1:text:";

  private ValueFormat() {}

  static Object encode(Object result) {
    if (result == NullResult.INSTANCE) {
      return NULL;
    }
    return result instanceof String text && text.startsWith(RESERVED) ? TEXT + text : result;
  }

  static @Nullable Object decode(@Nullable Object stored) {
    if (!(stored instanceof String text && text.startsWith(RESERVED))) {
      return stored;
    }
    if (text.equals(NULL)) {
      return NullResult.INSTANCE;
    }
    if (text.startsWith(TEXT)) {
      return text.substring(TEXT.length());
    }
    throw new CacheException("the cache holds a value in a format that this version does not know");
  }
}
