package dev.curryleaf.jcache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoStore.NullResult;
import java.lang.ref.WeakReference;
import java.util.Base64;
import java.util.HexFormat;
import javax.cache.CacheException;
import org.jspecify.annotations.Nullable;

/**
 * Writes one method's values in format 2, and reads both formats; see docs/stored-formats.md.
 *
 * <p>A format 2 value is a string that starts with {@code curryleaf:}, under its format 1 key. So
 * 0.1.0 takes it for a miss, and its invalidations still remove it. No provider's codec can change
 * a string or fail on one.
 */
final class ValueFormat {
  private static final String RESERVED = "curryleaf:";
  private static final String FORMAT_1_NULL = "curryleaf:1:null";
  private static final String FORMAT_1_TEXT = "curryleaf:1:text:";
  static final String FORMAT_2 = "curryleaf:2:";
  private static final String NULL = "null";
  private static final String TEXT = "text:";
  private static final String JAVA = "java:";

  /** The value in a cache that stores by reference, and so is in this JVM. */
  private record Held(String header, WeakReference<ClassLoader> loader, Object result) {}

  /** With {@link #loader}, says which results this format accepts. */
  final String header;

  final @Nullable ClassLoader loader;
  private final boolean versioned;
  private final Serializer serializer;
  private final FormatOneCheck formatOne;

  ValueFormat(MemoKey anyKey, JCacheOptions options) {
    String resultType = anyKey.resultType().orElse("");
    long stamp = Shapes.fingerprint(resultType + "\n" + options.version);
    header = FORMAT_2 + HexFormat.of().toHexDigits(stamp) + ":";
    loader = anyKey.classLoader();
    versioned = !options.version.isEmpty();
    serializer = new Serializer(loader, options.classFilter);
    formatOne = new FormatOneCheck(DeclaredType.parse(resultType), loader);
  }

  Object encode(Object result, boolean byReference) {
    if (result == NullResult.INSTANCE) {
      return header + NULL;
    }
    if (byReference) {
      return new Held(header, new WeakReference<>(loader), result);
    }
    // A codec that writes UTF-8 would spoil a lone surrogate.
    if (result instanceof String text && UTF_8.newEncoder().canEncode(text)) {
      return header + TEXT + text;
    }
    return header + JAVA + Base64.getEncoder().encodeToString(serializer.write(result));
  }

  /** Returns null if there is no value, or it was stored for another type, version or shape. */
  @Nullable
  Object decode(@Nullable Object stored, ShapeRecords shapes) {
    if (stored instanceof Held held) {
      return held.header().equals(header) && held.loader().refersTo(loader) ? held.result() : null;
    }
    if (stored instanceof String text && text.startsWith(FORMAT_2)) {
      return text.startsWith(header) ? decodeFormat2(text.substring(header.length())) : null;
    }
    if (stored == null || versioned) {
      return null;
    }
    if (stored instanceof String text) {
      return decodeFormat1(text);
    }
    return formatOne.accepts(stored, shapes) ? stored : null;
  }

  private @Nullable Object decodeFormat2(String body) {
    if (body.equals(NULL)) {
      return NullResult.INSTANCE;
    }
    if (body.startsWith(TEXT)) {
      return body.substring(TEXT.length());
    }
    if (body.startsWith(JAVA)) {
      return serializer.read(Base64.getDecoder().decode(body.substring(JAVA.length())));
    }
    throw unknownFormat();
  }

  private static Object decodeFormat1(String text) {
    if (!text.startsWith(RESERVED)) {
      return text;
    }
    if (text.equals(FORMAT_1_NULL)) {
      return NullResult.INSTANCE;
    }
    if (text.startsWith(FORMAT_1_TEXT)) {
      return text.substring(FORMAT_1_TEXT.length());
    }
    throw unknownFormat();
  }

  private static CacheException unknownFormat() {
    return new CacheException(
        "the cache holds a value in a format that this version does not know");
  }
}
