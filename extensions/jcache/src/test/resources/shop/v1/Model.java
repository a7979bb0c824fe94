package shop;

import dev.curryleaf.Memoized;
import java.io.Serializable;
import java.util.List;

/** The classes of the first deployment. */
class Model {
  enum State {
    OPEN,
    PAID
  }

  static class Customer {
    String email = "kim@example.com";
    String name = "Kim";

    @Override
    public String toString() {
      return name + " <" + email + ">";
    }
  }

  record Box(List<String> sizes) {}

  static class Parent implements Serializable {
    private static final long serialVersionUID = 1;
    int grams = 5;
  }

  static class Child extends Parent {
    private static final long serialVersionUID = 1;

    @Override
    public String toString() {
      return grams + " g";
    }
  }

  record Brand(String name) implements Serializable {}

  static Box box() {
    return new Box(List.of("L"));
  }

  @Memoized(store = Shop.Store.class)
  static List<String> ids() {
    return Shop.computed(List.of("7"));
  }

  static String firstId() {
    return ModelFn.ids().get(0);
  }
}
