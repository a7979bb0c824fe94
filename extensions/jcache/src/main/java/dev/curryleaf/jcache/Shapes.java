package dev.curryleaf.jcache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Fingerprints what a stored value depends on in its class: supertypes, fields and enum constants,
 * but not methods. The text that is hashed is fixed; see docs/stored-formats.md.
 */
final class Shapes {
  private static final ClassValue<Long> FINGERPRINTS = new ClassValue<>() {
    @Override
    protected Long computeValue(Class<?> type) {
      return fingerprint(describe(type));
    }
  };

  private Shapes() {}

  /** Zero for the JDK's classes, whose serialized forms hold from one release to the next. */
  static long of(Class<?> type) {
    if (type.isArray()) {
      return of(type.getComponentType());
    }
    return isJdk(type) ? 0 : FINGERPRINTS.get(type);
  }

  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** The fields that one class of a hierarchy declares and that are stored, in order of name. */
  static List<Field> storedFields(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
        .sorted(Comparator.comparing(Field::getName))
        .toList();
  }

  static long fingerprint(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return ByteBuffer.wrap(digest).getLong();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  static String describe(Class<?> type) {
    StringBuilder text = new StringBuilder();
    for (Class<?> level = type; level != null && !isJdk(level); level = level.getSuperclass()) {
      text.append(level.getName())
          .append('(')
          .append(supertypes(level))
          .append("){")
          .append(members(level).collect(joining(";")))
          .append('}');
    }
    return text.toString();
  }

  private static String supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .sorted()
        .collect(joining(";"));
  }

  /** An enum is stored by name, so its fields do not count. */
  private static Stream<String> members(Class<?> type) {
    if (type.isEnum()) {
      // Asking for the constants would initialize a class that a filter may be about to reject.
      return Arrays.stream(type.getDeclaredFields())
          .filter(Field::isEnumConstant)
          .map(Field::getName);
    }
    return storedFields(type).stream()
        .map(field -> field.getName() + ":" + field.getGenericType().getTypeName());
  }
}
