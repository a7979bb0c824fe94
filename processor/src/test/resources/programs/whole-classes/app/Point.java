package app;

import dev.curryleaf.Curried;

@Curried
record Point(int x, int y) {
  Point(int both) { this(both, both); }
}
