package dev.curryleaf.examples;

import static dev.curryleaf.examples.UserFn.addressAt;
import static dev.curryleaf.examples.UserFn.canVote;
import static dev.curryleaf.examples.UserFn.doesNotHaveRole;
import static dev.curryleaf.examples.UserFn.hasRole;
import static dev.curryleaf.examples.UserFn.isYoungerThan;
import static dev.curryleaf.examples.UserFn.online;

import dev.curryleaf.function.Pred;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Filters users with named predicates, and says why each of the others was left out. */
final class UserSearch {
  private static final User OWNER = new User("owner", 41, Set.of("admin"), true);
  private static final List<User> USERS = List.of(
      OWNER,
      new User("student", 17, Set.of(), true),
      new User("spammer", 30, Set.of("banned"), true),
      new User("editor", 52, Set.of("admin"), false),
      new User("reader", 64, Set.of(), false));

  private UserSearch() {}

  static void run(Consumer<String> out) {
    Pred<User> invited =
        canVote().and(doesNotHaveRole("banned")).and(online().or(hasRole("admin")));
    out.accept("The rule: " + invited);
    out.accept("Invited: "
        + USERS.stream().filter(invited).map(addressAt("example.org")).toList());
    for (User user : USERS.stream().filter(invited.negate()).toList()) {
      out.accept("Not " + user.login() + ", who fails " + invited.explain(user).reasons());
    }
    out.accept("Younger than the owner: "
        + USERS.stream().filter(isYoungerThan(OWNER)).map(User::login).toList());
  }
}
