package dev.curryleaf.toolkit.parse;

/** One move of a parser. It ends by telling the machine to match, fail, wait or enter another. */
interface Step {
  void take(Machine machine);
}
