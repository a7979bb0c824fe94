package dev.curryleaf.examples;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Predicates;
import java.util.Set;

/** An account. Its annotated members become the predicates that {@link UserSearch} filters by. */
public record User(
    String login, int age, Set<String> roles, @Predicates boolean online) {
  /** Whether the user is of age. */
  @Predicates
  public boolean canVote() {
    return age >= 18;
  }

  /** Whether the user has been given the role. */
  @Predicates
  public boolean hasRole(String role) {
    return roles.contains(role);
  }

  /** Whether this user is older than the other. */
  @Predicates
  @Flipped(name = "isYoungerThan")
  public boolean isOlderThan(User other) {
    return age > other.age;
  }

  /** The user's mail address at a domain. */
  @Curried
  public String addressAt(String domain) {
    return login + "@" + domain;
  }
}
