package dev.curryleaf.jcache;

import dev.curryleaf.memo.MemoMethod;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes one key. Strings are quoted and all else is a tag with its parts in brackets, so different
 * arguments never give the same text. This format is fixed; see docs/stores.md.
 */
final class KeyFormat {
  private static final String VERSION = "curryleaf:1:";
  private static final int DEEPEST = 100;
  private static final HexFormat HEX = HexFormat.of();

  private final MemoMethod method;
  private final UnaryOperator<Object> keyOf;
  private int depth;

  KeyFormat(MemoMethod method, UnaryOperator<Object> keyOf) {
    this.method = method;
    this.keyOf = keyOf;
  }

  static String staticPrefix(MemoMethod method) {
    return prefix(method, "static");
  }

  static String scopePrefix(MemoMethod method, String scope) {
    return prefix(method, term("scope", List.of(quote(scope))));
  }

  static String instancePrefix(MemoMethod method, UUID instance) {
    return prefix(method, term("instance", List.of(quote(instance.toString()))));
  }

  private static String prefix(MemoMethod method, String sharing) {
    return VERSION + escape(method.toString()) + ":" + sharing + ":";
  }

  String arguments(List<? extends @Nullable Object> arguments) {
    return term("", encodeAll(arguments));
  }

  private String encode(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    if (value instanceof String text) {
      return quote(text);
    }
    String primitive = Primitives.tag(value);
    if (primitive != null) {
      return primitive + "(" + Primitives.literal(value) + ")";
    }
    if (++depth > DEEPEST) {
      throw refusal(
          value, "it is nested more than " + DEEPEST + " deep, or holds itself; flatten it, or");
    }
    String text = customOrComposite(value);
    depth--;
    return text;
  }

  private String customOrComposite(Object value) {
    Object standIn = keyOf.apply(value);
    if (standIn == null) {
      throw refusal(value, "keyOf returned null; return the value itself, or");
    }
    if (standIn == value) {
      return composite(value);
    }
    // Asking again about a stand-in of the same class, such as a normalized copy, would not end.
    String text = standIn.getClass() == value.getClass() ? composite(standIn) : encode(standIn);
    Class<?> type = value instanceof Enum<?> named ? named.getDeclaringClass() : value.getClass();
    return term("custom", List.of(quote(type.getName()), text));
  }

  private String composite(Object value) {
    if (value instanceof Enum<?> constant) {
      return term(
          "enum", List.of(quote(constant.getDeclaringClass().getName()), quote(constant.name())));
    }
    if (value instanceof Record) {
      return record(value);
    }
    if (value.getClass().isArray()) {
      return array(value);
    }
    if (value instanceof List<?> list) {
      return term("list", encodeAll(list));
    }
    if (value instanceof Set<?> set) {
      return term("set", sorted(encodeAll(set)));
    }
    if (value instanceof Map<?, ?> map && !(value instanceof IdentityHashMap)) {
      List<String> entries = new ArrayList<>();
      map.forEach((key, mapped) -> entries.add(encode(key) + "=" + encode(mapped)));
      return term("map", sorted(entries));
    }
    JdkValues.Parts parts = JdkValues.split(value);
    if (parts == null) {
      throw refusal(value, "nothing says what identifies it in another JVM; make it a record, or");
    }
    List<String> texts = new ArrayList<>();
    parts.numbers().forEach(number -> texts.add(number.toString()));
    texts.addAll(encodeAll(parts.values()));
    return term(parts.tag(), texts);
  }

  private String array(Object array) {
    if (array instanceof Object[] objects) {
      return term("array", encodeAll(Arrays.asList(objects)));
    }
    if (array instanceof byte[] bytes) {
      return "byte[](" + HEX.formatHex(bytes) + ")";
    }
    List<String> literals = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      literals.add(Primitives.literal(Array.get(array, i)));
    }
    return term(array.getClass().getTypeName(), literals);
  }

  /** Reads fields, since an accessor that is written out may hide a difference. */
  private String record(Object value) {
    List<String> texts = new ArrayList<>(List.of(quote(value.getClass().getName())));
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      texts.add(quote(component.getName()) + "=" + encode(read(value, component.getName())));
    }
    return term("record", texts);
  }

  private @Nullable Object read(Object value, String name) {
    try {
      Field field = value.getClass().getDeclaredField(name);
      field.trySetAccessible();
      return field.get(value);
    } catch (ReflectiveOperationException e) {
      String opens = "opens " + value.getClass().getPackageName() + " to dev.curryleaf.jcache";
      IllegalArgumentException refusal =
          refusal(value, "its fields cannot be read; add \"" + opens + "\" to its module, or");
      refusal.initCause(e);
      throw refusal;
    }
  }

  private List<String> encodeAll(Iterable<? extends @Nullable Object> values) {
    List<String> texts = new ArrayList<>();
    for (Object value : values) {
      texts.add(encode(value));
    }
    return texts;
  }

  private IllegalArgumentException refusal(Object value, String causeAndFix) {
    return new IllegalArgumentException(method + ": a " + value.getClass().getName()
        + " cannot be part of a JCache key: " + causeAndFix
        + " have the store's keyOf return what identifies it");
  }

  private static List<String> sorted(List<String> texts) {
    Collections.sort(texts);
    return texts;
  }

  private static String term(String tag, List<String> parts) {
    return tag + "(" + String.join(",", parts) + ")";
  }

  private static String quote(String text) {
    return '"' + escape(text) + '"';
  }

  /** Leaves printable ASCII, which no charset can spoil as UTF-8 does a lone surrogate. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        escaped.append("\\u").append(HEX.toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
