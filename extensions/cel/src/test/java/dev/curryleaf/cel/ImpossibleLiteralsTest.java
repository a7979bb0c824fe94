package dev.curryleaf.cel;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.cel.RuleType.STRING;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ImpossibleLiteralsTest {
  enum Role {
    ADMIN,
    GUEST
  }

  record User(
      UUID id,
      String name,
      Role role,
      Optional<Role> wanted,
      Set<Role> roles,
      Map<Role, Role> deputies,
      List<User> team) {}

  private static final CelRules<User> USERS = CelRules.builder(User.class)
      .addFunction("roleOf", STRING, RuleType.of(Role.class), Role::valueOf)
      .build();

  private static List<String> warnings(CelRules<?> rules, String rule) {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger(CelRules.class.getName());
    logger.setFilter(entry -> {
      assertThat(entry.getLevel()).isEqualTo(Level.WARNING);
      warnings.add(entry.getMessage());
      return false;
    });
    try {
      assertThat(rules.predicate(rule).toString()).isEqualTo(rule);
    } finally {
      logger.setFilter(null);
    }
    return warnings;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x.role == 'admin'",
        "'admin' != x.wanted",
        "x.role in ['GUEST', 'admin']",
        "'admin' in x.roles",
        "'admin' in x.deputies",
        "x.roles == ['admin']",
        "x.deputies['admin'] == 'GUEST'",
        "has(x.deputies.admin)",
        "x.deputies.GUEST == 'admin'",
        "x.team[0].role == 'admin'",
        "x.roles.exists(r, r == 'admin')",
        "x.team.exists_one(x, x.role == 'admin')",
        "'admin' in x.team.map(u, u.role)",
        "x.team.filter(u, u.name != '').all(u, u.role != 'admin')",
        "roleOf(x.name) == 'admin'",
        "{1: x.role == 'admin'}[1]",
        "x.role == 'admin' || x.wanted == 'admin'"
      })
  void aStringThatIsNoConstantIsLoggedOnce(String rule) {
    assertThat(warnings(USERS, rule))
        .containsExactly(
            "Rule `" + rule
                + "` has a string that never matches: Role has no constant 'admin'; use one of ADMIN, GUEST");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x.role == 'ADMIN' && x.name == 'admin'", "x.role + 'S' == 'ADMINS'",
            "x.role.startsWith('AD')", "(has(x.wanted) ? x.role : 'none') == 'none'",
        "'none' in [x.role, x.name]", "x.roles.all(r, ['a'].all(r, r == 'a'))",
            "'admin' in x.roles.map(r, x.name)", "x.id == '123e4567-e89b-12d3-a456-426614174abc'"
      })
  void otherStringsAreNot(String rule) {
    assertThat(warnings(USERS, rule)).isEmpty();
  }

  @Test
  void aStringReadInTheWrongEncodingIsLogged() {
    String rule = new String("x.name == 'José'".getBytes(ISO_8859_1), UTF_8);
    assertThat(warnings(USERS, rule).get(0)).contains("a sign of the wrong encoding");
  }

  @Test
  void theSubjectItselfAndIdsAreCovered() {
    assertThat(warnings(CelRules.over(Role.class), "x == 'ADMN'")).hasSize(1);
    assertThat(warnings(USERS, "x.id == '123E4567-E89B-12D3-A456-426614174ABC'").get(0))
        .endsWith("a rule sees that UUID as '123e4567-e89b-12d3-a456-426614174abc'");
  }
}
