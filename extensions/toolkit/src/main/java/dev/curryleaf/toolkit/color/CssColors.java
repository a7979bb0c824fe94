package dev.curryleaf.toolkit.color;

import dev.curryleaf.toolkit.convert.Conversions;
import dev.curryleaf.toolkit.text.Spaces;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the CSS colours that {@link Colors#parseColor} lists. */
final class CssColors {
  private static final Pattern HEX = Pattern.compile("#(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})");
  // Every quantifier is possessive, so a match takes one pass.
  private static final String COMPONENT = "([-+]?+[0-9.]++(?:e[-+]?+[0-9]++)?+%?+)";
  private static final Pattern WITH_COMMAS = function(" *+, *+", " *+, *+");
  private static final Pattern WITH_SPACES = function(" ++", " *+/ *+");

  private CssColors() {}

  static Optional<Rgba> parse(String text) {
    String css = normalize(text);
    if (HEX.matcher(css).matches()) {
      return Optional.of(fromHex(css.substring(1)));
    }
    for (Pattern syntax : List.of(WITH_COMMAS, WITH_SPACES)) {
      Matcher call = syntax.matcher(css);
      if (call.matches()) {
        return fromComponents(call);
      }
    }
    return ColorNames.hexOf(css).map(CssColors::fromHex);
  }

  private static Pattern function(String betweenChannels, String beforeAlpha) {
    String channels = String.join(betweenChannels, COMPONENT, COMPONENT, COMPONENT);
    return Pattern.compile(
        "rgba?+\\( *+" + channels + "(?:" + beforeAlpha + COMPONENT + ")?+ *+\\)");
  }

  /** Lower-cases ASCII letters, the only ones CSS has here, and makes every space a plain one. */
  private static String normalize(String text) {
    StringBuilder css = new StringBuilder();
    Spaces.trim(text)
        .chars()
        .map(c -> Spaces.isSpace(c) ? ' ' : c < 0x80 ? Character.toLowerCase(c) : c)
        .forEach(c -> css.append((char) c));
    return css.toString();
  }

  private static Rgba fromHex(String digits) {
    String full = digits.length() <= 4 ? digits.replaceAll("[0-9a-f]", "$0$0") : digits;
    return Colors.colorFromBytes(HexFormat.of().parseHex(full));
  }

  private static Optional<Rgba> fromComponents(Matcher call) {
    double[] values = {0, 0, 0, 1};
    for (int i = 0; i < values.length && call.group(i + 1) != null; i++) {
      String component = call.group(i + 1);
      OptionalDouble number = Conversions.toDouble(component.replace("%", ""));
      if (number.isEmpty()) {
        return Optional.empty();
      }
      int full = i < 3 ? Rgba.MAX_CHANNEL : 1;
      values[i] =
          component.endsWith("%") ? number.getAsDouble() * full / 100 : number.getAsDouble();
    }
    return Optional.of(Rgba.clamped(values[0], values[1], values[2], values[3]));
  }
}
