package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Subject;

record Money(int cents, String currency) {
  @Curried @Flipped Money {}

  @Curried @Flipped Money minus(Money other) { return new Money(cents - other.cents, currency); }
  @Curried String label(@Subject String suffix) { return cents + " " + currency + suffix; }
  @Curried int plus(int money) { return cents + money; }
}
