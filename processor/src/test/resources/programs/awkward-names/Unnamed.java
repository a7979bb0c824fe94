import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;

class Unnamed<Unnamed2> {
  @Curried static int negate(int Unnamed) { return -Unnamed; }
  @Memoized int size(Unnamed2 key) { return UnnamedFn.negate().apply(1); }
}
