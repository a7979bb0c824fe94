package dev.curryleaf.toolkit.parse;

import java.util.BitSet;

/** Recognizes JSON with one bit for each level of nesting, so that no depth is too much. */
final class JsonScanner {
  private final CharSequence text;
  private int position;

  /** Whether each open container is an object. */
  private final BitSet isObject = new BitSet();

  private int depth;

  JsonScanner(CharSequence text) {
    this.text = text;
  }

  boolean scan() {
    while (true) {
      if (depth > 0 && isObject.get(depth) && !(token('"') && restOfString() && token(':'))) {
        return false;
      }
      boolean opensObject = token('{');
      if (opensObject || token('[')) {
        if (!token(opensObject ? '}' : ']')) {
          isObject.set(++depth, opensObject);
          continue;
        }
      } else if (!scalar()) {
        return false;
      }
      while (depth > 0 && token(isObject.get(depth) ? '}' : ']')) {
        depth--;
      }
      if (depth == 0) {
        skipSpace();
        return position == text.length();
      }
      if (!token(',')) {
        return false;
      }
    }
  }

  private boolean scalar() {
    return token('"') ? restOfString() : word("true") || word("false") || word("null") || number();
  }

  private boolean restOfString() {
    while (position < text.length()) {
      char unit = text.charAt(position++);
      if (unit == '"') {
        return true;
      }
      if (unit < ' ' || (unit == '\\' && !restOfEscape())) {
        return false;
      }
    }
    return false;
  }

  private boolean restOfEscape() {
    if (!oneOf("u")) {
      return oneOf("\"\\/bfnrt");
    }
    int digits = 0;
    while (digits < 4 && oneOf("0123456789abcdefABCDEF")) {
      digits++;
    }
    return digits == 4;
  }

  private boolean number() {
    oneOf("-");
    if (!(oneOf("0") || digits()) || (oneOf(".") && !digits())) {
      return false;
    }
    if (!oneOf("eE")) {
      return true;
    }
    oneOf("+-");
    return digits();
  }

  private boolean digits() {
    return skip("0123456789") > 0;
  }

  private boolean word(String word) {
    int end = position + word.length();
    boolean found = end <= text.length() && word.contentEquals(text.subSequence(position, end));
    position = found ? end : position;
    return found;
  }

  private boolean token(char mark) {
    skipSpace();
    boolean found = position < text.length() && text.charAt(position) == mark;
    position += found ? 1 : 0;
    return found;
  }

  private void skipSpace() {
    skip(" \t\r\n");
  }

  private int skip(String characters) {
    int count = 0;
    while (oneOf(characters)) {
      count++;
    }
    return count;
  }

  private boolean oneOf(String characters) {
    boolean found = position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
    position += found ? 1 : 0;
    return found;
  }
}
