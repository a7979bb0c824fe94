/** Ready-made predicates and functions, with their curried, negated and flipped forms. */
module dev.curryleaf.toolkit {
  requires transitive dev.curryleaf;
  requires static transitive org.jspecify;
  requires org.jsoup;
}
