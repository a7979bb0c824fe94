/** Ready-made predicates and functions, with their curried, negated and flipped forms. */
module dev.curryleaf.toolkit {
  requires transitive dev.curryleaf;
  requires static transitive org.jspecify;
  requires org.jsoup;

  exports dev.curryleaf.toolkit.collection;
  exports dev.curryleaf.toolkit.color;
  exports dev.curryleaf.toolkit.control;
  exports dev.curryleaf.toolkit.convert;
  exports dev.curryleaf.toolkit.number;
  exports dev.curryleaf.toolkit.order;
  exports dev.curryleaf.toolkit.parse;
  exports dev.curryleaf.toolkit.pretty;
  exports dev.curryleaf.toolkit.text;
  exports dev.curryleaf.toolkit.tree;
}
