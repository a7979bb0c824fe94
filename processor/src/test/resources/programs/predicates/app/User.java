package app;

import dev.curryleaf.Predicates;

record User(String name, @Predicates boolean online, @Predicates boolean active) {
  @Override public boolean active() { return active && online; }

  @Predicates boolean hasName(String wanted) { return name.equals(wanted); }
}
