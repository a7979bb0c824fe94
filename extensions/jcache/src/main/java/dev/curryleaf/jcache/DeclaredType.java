package dev.curryleaf.jcache;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A method's result type, read from its name, against which a value's elements can be checked. */
record DeclaredType(String name, List<DeclaredType> arguments) {
  private static final String UPPER_BOUND = "? extends ";

  static DeclaredType parse(String text) {
    String type = text.startsWith(UPPER_BOUND) ? text.substring(UPPER_BOUND.length()) : text;
    int open = type.indexOf('<');
    if (open < 0) {
      return new DeclaredType(type, List.of());
    }
    List<DeclaredType> arguments = new ArrayList<>();
    int depth = 0;
    int start = open + 1;
    for (int i = start; i < type.length(); i++) {
      char c = type.charAt(i);
      if (depth == 0 && (c == ',' || c == '>')) {
        arguments.add(parse(type.substring(start, i).strip()));
        start = i + 1;
      }
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (depth < 0) {
        break;
      }
    }
    // Anything after the arguments makes it an array or an inner class, which is left unchecked.
    return start == type.length()
        ? new DeclaredType(type.substring(0, open), arguments)
        : new DeclaredType("?", List.of());
  }

  /** Looks into the JDK's containers, whose type arguments are known to be their elements'. */
  boolean admitsElementsOf(Object value) {
    if (!name.startsWith("java.util.")) {
      return true;
    }
    if (arguments.size() == 1 && value instanceof Collection<?> elements) {
      return arguments.get(0).admitsAll(elements);
    }
    if (arguments.size() == 1 && value instanceof Optional<?> optional) {
      return arguments.get(0).admits(optional.orElse(null));
    }
    if (arguments.size() == 2 && value instanceof Map<?, ?> map) {
      return arguments.get(0).admitsAll(map.keySet()) && arguments.get(1).admitsAll(map.values());
    }
    return true;
  }

  private boolean admitsAll(Collection<?> values) {
    return values.stream().allMatch(this::admits);
  }

  private boolean admits(@Nullable Object value) {
    boolean isClassName = name.contains(".") && !name.startsWith("?") && !name.endsWith("]");
    return value == null || !isClassName || (isNameOf(value.getClass()) && admitsElementsOf(value));
  }

  private boolean isNameOf(@Nullable Class<?> type) {
    return type != null
        && (type.getName().equals(name)
            || isNameOf(type.getSuperclass())
            || Arrays.stream(type.getInterfaces()).anyMatch(this::isNameOf));
  }
}
