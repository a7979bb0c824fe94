package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;
import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoScope;
import dev.curryleaf.spring.BeanCaches;
import jakarta.persistence.EntityManagerFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.cache.CacheManager;
import org.springframework.cache.interceptor.CacheInterceptor;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.repository.CrudRepository;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.WebApplicationContext;

/** The whole application, with its SQL statements and transactions counted by Hibernate. */
@SpringBootTest
@WithMockUser(roles = "STAFF")
class ClinicTest {
  @Autowired
  WebApplicationContext context;

  @Autowired
  VetRepository vets;

  @Autowired
  CrudRepository<Vet, Integer> crud;

  @Autowired
  MemoizedVetService service;

  @Autowired
  Audit audit;

  @Autowired
  JdbcTemplate jdbc;

  @Autowired
  TransactionTemplate transaction;

  private Statistics statistics;
  private MockMvc web;

  @BeforeEach
  void reset() {
    jdbc.update("delete from vet");
    jdbc.update("insert into vet(id, name) values (1, 'small animals'), (2, 'horses')");
    context.getBean(MemoScope.class).all().forEach(Memo::clear);
    audit.calls.clear();
    statistics =
        context.getBean(EntityManagerFactory.class).unwrap(SessionFactory.class).getStatistics();
    statistics.clear();
    web = MockMvcBuilders.webAppContextSetup(context).apply(springSecurity()).build();
  }

  @Test
  void tenCallsOfAServiceAreOneStatementAndOneTransaction() {
    for (int i = 0; i < 10; i++) {
      assertThat(service.nameOf(2)).isEqualTo("horses");
    }
    assertCounts(1, 1);
    assertThat(audit.calls).hasSize(10).containsOnly("nameOf");
  }

  @Test
  void selfCallsAreCached() {
    assertThat(service.badgeOf(2)).isEqualTo("horses, horses");
    assertThat(service.nameOf(2)).isEqualTo("horses");
    assertCounts(1, 1);
  }

  @Test
  void inheritedDerivedAndQueryMethodsOfARepositoryAreCached() {
    for (int i = 0; i < 10; i++) {
      assertThat(vets.findAll()).hasSize(2);
      assertThat(vets.findAll(PageRequest.of(0, 5))).hasSize(2);
      assertThat(vets.findById(1)).isPresent();
      assertThat(vets.findByName("horses")).hasSize(1);
      assertThat(vets.lastName()).isEqualTo("small animals");
      assertThat(crud.findAll()).hasSize(2);
      assertThat(crud.findById(1)).isPresent();
    }
    assertCounts(5, 5);
    assertThat(audit.calls).hasSize(10).containsOnly("findByName");
  }

  @Test
  void aCallerWithoutTheRoleIsRefusedOnAMissAndOnAHit() {
    Fees fees = context.getBean(Fees.class);
    for (Runnable call : List.<Runnable>of(
        () -> service.nameOf(1), () -> vets.findByName("x"), () -> fees.feeFor("x"))) {
      assertRefused(call);
      call.run();
      assertRefused(call);
      call.run();
    }
    assertCounts(2, 2);
  }

  @Test
  void saveInvalidatesByWhicheverTypeItIsCalled() {
    vets.findAll();
    vets.save(new Vet(3, "birds"));
    assertThat(vets.findAll()).hasSize(3);
    crud.save(new Vet(4, "fish"));
    assertThat(vets.findAll()).hasSize(4);
  }

  @Test
  void aReadBeforeTheCommitLeavesNothingStale() {
    transaction.executeWithoutResult(status -> {
      vets.save(new Vet(3, "birds"));
      service.rename(1, "cats");
      assertThat(elsewhere(() -> vets.findAll()).size()).isEqualTo(2);
      assertThat(elsewhere(() -> service.nameOf(1))).isEqualTo("small animals");
      assertThat(vets.findAll()).hasSize(3);
      assertThat(service.nameOf(1)).isEqualTo("cats");
    });
    assertThat(vets.findAll()).hasSize(3);
    assertThat(service.nameOf(1)).isEqualTo("cats");

    service.rename(1, "dogs");
    assertThat(service.nameOf(1)).isEqualTo("dogs");
  }

  @Test
  void whatARolledBackTransactionReadIsNotKept() {
    transaction.executeWithoutResult(status -> {
      vets.saveAndFlush(new Vet(1, "cats"));
      assertThat(service.nameOf(1)).isEqualTo("cats");
      assertThat(vets.findByName("cats")).hasSize(1);
      status.setRollbackOnly();
    });
    assertThat(service.nameOf(1)).isEqualTo("small animals");
    assertThat(vets.findByName("cats")).isEmpty();
  }

  @Test
  void aRefreshRunsInItsOwnTransaction() {
    var now = new AtomicLong();
    List<Runnable> refreshes = new ArrayList<>();
    for (Memo cache : List.of(
        service.headcountCache(),
        BeanCaches.of(vets, MemoizedVetRepository.class).lastNameCache())) {
      cache.useClock(now::get);
      cache.useExecutor(refreshes::add);
    }
    Supplier<String> both = () -> service.headcount() + " " + vets.lastName();
    both.get();
    jdbc.update("insert into vet(id, name) values (3, 'zebras')");
    now.addAndGet(Duration.ofMinutes(2).toNanos());

    assertThat(both.get()).isEqualTo("2 small animals");
    assertCounts(2, 2);
    refreshes.forEach(Runnable::run);
    assertThat(both.get()).isEqualTo("3 zebras");
    assertCounts(4, 4);
  }

  @Test
  void theWebLayerIsCachedAndGuarded() throws Exception {
    for (int i = 0; i < 2; i++) {
      web.perform(get("/vets/1/badge")).andExpect(content().string("small animals, small animals"));
      web.perform(get("/vets/1").with(user("guest"))).andExpect(status().isForbidden());
    }
    assertCounts(1, 1);
  }

  @Test
  void eachRequestHasItsOwnCache() throws Exception {
    for (String name : List.of("first", "second")) {
      web.perform(get("/vets/greeting").with(user(name)))
          .andExpect(content().string(name + " 1, " + name + " 1"));
    }
  }

  @Test
  void eachPrototypeHasItsOwnCacheOfTheConfiguredSize() {
    MemoizedFees fees = context.getBean(MemoizedFees.class);
    assertThat(fees.feeFor("a") + fees.feeFor("a")).isEqualTo(2);
    List.of("b", "c", "d").forEach(fees::feeFor);
    assertThat(fees.feeForCache().size()).isEqualTo(2);
    assertThat(context.getBean(Fees.class).feeFor("d")).isEqualTo(1);
  }

  @Test
  void aStaticCacheTakesTheSettingsAndIsListed() throws Exception {
    PostcodesFn.isValid("12345");
    assertThat(PostcodesFn.isValidCache().size()).isZero();
    web.perform(get("/actuator/caches/com.example.Postcodes.isValid"))
        .andExpect(status().isOk());
  }

  @Test
  void theActuatorListsClearsAndMeasures() throws Exception {
    String name = "com.example.VetService.nameOf";
    service.nameOf(1);
    service.nameOf(1);
    long hits = service.nameOfCache().stats().hits();
    web.perform(get("/actuator/caches"))
        .andExpect(jsonPath("$.cacheManagers.curryleafCacheManager.caches['" + name + "']")
            .exists());
    web.perform(get("/actuator/metrics/cache.gets?tag=result:hit&tag=cache:" + name))
        .andExpect(jsonPath("$.measurements[0].value").value((double) hits));

    web.perform(delete("/actuator/caches/" + name).with(csrf()))
        .andExpect(status().isNoContent());
    assertThat(service.nameOfCache().size()).isZero();
    web.perform(delete("/actuator/caches/absent").with(csrf()))
        .andExpect(status().isNotFound());
  }

  @Test
  void cacheableIsNotTurnedOn() {
    assertThat(context.getBeanNamesForType(CacheInterceptor.class)).isEmpty();
    var injected = context.getAutowireCapableBeanFactory().createBean(WantsManagers.class);
    assertThat(injected.managers).isEmpty();
  }

  static class WantsManagers {
    @Autowired(required = false)
    List<CacheManager> managers = List.of();
  }

  private void assertCounts(long statements, long transactions) {
    assertThat(statistics.getPrepareStatementCount()).as("statements").isEqualTo(statements);
    assertThat(statistics.getTransactionCount()).as("transactions").isEqualTo(transactions);
  }

  private static void assertRefused(Runnable call) {
    assertThatThrownBy(() -> onAnotherThread("ROLE_GUEST", () -> {
          call.run();
          return null;
        }))
        .hasCauseInstanceOf(AccessDeniedException.class);
  }

  private static <T> T elsewhere(Supplier<T> work) {
    return onAnotherThread("ROLE_STAFF", work);
  }

  private static <T> T onAnotherThread(String role, Supplier<T> work) {
    Supplier<T> signedIn = () -> {
      SecurityContextHolder.getContext()
          .setAuthentication(new TestingAuthenticationToken("other", "", role));
      return work.get();
    };
    return CompletableFuture.supplyAsync(signedIn, job -> new Thread(job).start())
        .join();
  }
}
