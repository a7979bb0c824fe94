package dev.curryleaf.processor.model.type;

import java.util.List;
import java.util.Map;

/**
 * What a method's Javadoc says, as plain text. Whatever it does not say is the empty string.
 *
 * @param summary its first sentence
 * @param parameters the text of each parameter's tag, by position
 * @param typeParameters the same by name, for the method's type variables and its class's
 * @param thrown the text of each {@code @throws}, by the exception's simple name
 */
public record Documentation(
    String summary,
    List<String> parameters,
    Map<String, String> typeParameters,
    String result,
    Map<String, String> thrown) {

  /** What it says of a parameter. */
  public String parameter(int position) {
    return parameters.get(position);
  }
}
