package app;

import dev.curryleaf.Companion;
import dev.curryleaf.Curried;

interface Shapes {
  @Curried int scaled(int factor);
  @Curried default int twice() { return scaled(2); }
  @Curried static int sum(int a, int b) { return a + b; }

  enum Unit {
    CM { @Override int size() { return 10; } };

    @Curried abstract int size();
  }

  @Companion("Rooms")
  class House {
    final String street = "High St ";

    class Room {
      final String address;

      @Curried Room(int number) { address = street + number; }
    }

    @Curried static int floors(int metres) { return metres / 3; }
  }
}
