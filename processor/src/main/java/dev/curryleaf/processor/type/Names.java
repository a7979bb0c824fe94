package dev.curryleaf.processor.type;

import com.palantir.javapoet.ClassName;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Builds identifiers. Nothing here depends on a locale. */
public final class Names {
  private static final Set<String> NOT_FOR_CLASSES =
      Set.of("permits", "record", "sealed", "var", "yield");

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
    return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
  }

  /** The wanted name, numbered if need be so that it is new to {@code taken}, which gains it. */
  public static String claim(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + number;
    }
    return name;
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
