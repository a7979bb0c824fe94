package shop;

import dev.curryleaf.Memoized;
import java.io.Serializable;
import java.util.List;

/** The second deployment changes the shape of every result but Brand, which gains a method. */
class Model {
  enum State {
    OPEN,
    CANCELLED,
    PAID
  }

  static class Customer {
    String workEmail = "kim@example.com";
    String name = "Kim";

    @Override
    public String toString() {
      return name + " <" + workEmail + ">";
    }
  }

  record Box(List<Integer> sizes) {}

  static class Parent implements Serializable {
    private static final long serialVersionUID = 1;
    int weight = 5;
  }

  static class Child extends Parent {
    private static final long serialVersionUID = 1;

    @Override
    public String toString() {
      return weight + " g";
    }
  }

  record Brand(String name) implements Serializable {
    int length() {
      return name.length();
    }
  }

  static Box box() {
    return new Box(List.of(42));
  }

  @Memoized(store = Shop.Store.class)
  static List<Long> ids() {
    return Shop.computed(List.of(8L));
  }

  static long firstId() {
    return ModelFn.ids().get(0);
  }
}
