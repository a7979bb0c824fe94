package base;

import dev.curryleaf.Memoized;
import java.io.Serializable;

public abstract class Base<K> implements Serializable, Cloneable {
  private static final long serialVersionUID = 1;

  public int calls;

  @SuppressWarnings("all")
  protected Base(K first) { name(first); }

  @Memoized public String name(K key) { calls++; return "#" + key; }
  @Memoized protected int guarded(int n) { return ++calls; }
  @Memoized public int replaced(int n) { return ++calls; }

  @Override public Object clone() throws CloneNotSupportedException { return super.clone(); }
}
