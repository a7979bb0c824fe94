package dev.curryleaf.processor.model.type;

import com.palantir.javapoet.ClassName;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Builds identifiers. Nothing here depends on a locale. */
public final class Names {
  private static final Set<String> NOT_FOR_CLASSES =
      Set.of("permits", "record", "sealed", "var", "yield");

  private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

  private Names() {}

  /** Whether the text can name a method or a variable. */
  public static boolean isIdentifier(String text) {
    return SourceVersion.isIdentifier(text)
        && !SourceVersion.isKeyword(text)
        && text.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  /** Whether the text can name a class. */
  public static boolean isClassName(String text) {
    return isIdentifier(text) && !NOT_FOR_CLASSES.contains(text);
  }

  /** {@code online} gives {@code Online}. */
  public static String capitalize(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }

  /** {@code User} gives {@code user}, and {@code URLSafe} gives {@code urlSafe}. */
  public static String decapitalize(String name) {
    int[] letters = name.codePoints().toArray();
    for (int i = 0; i < letters.length && Character.isUpperCase(letters[i]); i++) {
      boolean startsNextWord =
          i > 0 && i + 1 < letters.length && Character.isLowerCase(letters[i + 1]);
      if (startsNextWord) {
        break;
      }
      letters[i] = Character.toLowerCase(letters[i]);
    }
    return new String(letters, 0, letters.length);
  }

  /** {@code editDistance} gives {@code EDIT_DISTANCE}. */
  public static String constant(String name) {
    return WORD_BREAK.matcher(name).replaceAll("_").toUpperCase(Locale.ROOT);
  }

  /**
   * {@code Größe} gives {@code Gru00f6u00dfe}. A class becomes a file, and not every system can
   * name a file beyond ASCII.
   */
  public static String ascii(String name) {
    return escape(name, "u");
  }

  /** The text with each character beyond ASCII as its four hex digits, after the prefix. */
  public static String escape(String text, String prefix) {
    StringBuilder ascii = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        ascii
            .append(text, copied, i)
            .append(prefix)
            .append(HexFormat.of().toHexDigits(text.charAt(i)));
        copied = i + 1;
      }
    }
    return copied == 0 ? text : ascii.append(text, copied, text.length()).toString();
  }

  /** The wanted name, numbered if need be so that it is new to {@code taken}, which gains it. */
  public static String claim(String wanted, Set<String> taken) {
    if (taken.add(wanted)) {
      return wanted;
    }
    // Suffixes are used in order from 2, so a binary search finds the first free one quickly.
    int free = 2;
    while (taken.contains(wanted + free)) {
      free *= 2;
    }
    for (int used = free / 2; free - used > 1; ) {
      int middle = (used + free) / 2;
      if (taken.contains(wanted + middle)) {
        used = middle;
      } else {
        free = middle;
      }
    }
    taken.add(wanted + free);
    return wanted + free;
  }

  /** {@code Outer.Inner}, as messages spell a class. */
  public static String brief(ClassName name) {
    return String.join(".", name.simpleNames());
  }

  /** {@code Outer_Inner}, the stem of the names generated for a class. */
  public static String flat(ClassName name) {
    return String.join("_", name.simpleNames());
  }
}
