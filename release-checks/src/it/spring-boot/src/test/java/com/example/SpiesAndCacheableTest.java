package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.context.bean.override.mockito.MockitoSpyBean;

/** The application with spies, and halfway through a migration from {@code @Cacheable}. */
@SpringBootTest
@WithMockUser(roles = "STAFF")
class SpiesAndCacheableTest {
  @TestConfiguration
  @EnableCaching
  static class NotMigrated {
    @Bean
    CacheManager cacheManager() {
      return new ConcurrentMapCacheManager();
    }

    @Cacheable("rooms")
    public Object room(int number) {
      return new Object();
    }
  }

  @MockitoSpyBean
  VetService service;

  @MockitoSpyBean
  VetRepository vets;

  @Autowired
  NotMigrated notMigrated;

  @Autowired
  CacheManager manager;

  @Autowired
  JdbcTemplate jdbc;

  @Test
  void aSpyOfAClassSeesEachCallAndStillCaches() {
    jdbc.update("insert into vet(id, name) values (1, 'horses')");
    service.nameOf(1);
    jdbc.update("update vet set name = 'changed'");
    assertThat(service.nameOf(1)).isEqualTo("horses");
    verify(service, times(2)).nameOf(1);

    doReturn("stubbed").when(service).nameOf(1);
    assertThat(service.nameOf(1)).isEqualTo("stubbed");
  }

  @Test
  void aSpyOfARepositorySeesOnlyMisses() {
    vets.findById(7);
    vets.findById(7);
    verify(vets).findById(7);
  }

  @Test
  void cacheableKeepsItsManager() {
    assertThat(notMigrated.room(1)).isSameAs(notMigrated.room(1));
    assertThat(manager.getCacheNames()).containsExactly("rooms");
  }
}
