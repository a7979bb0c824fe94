package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.RepeatedTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.annotation.Transactional;

/** Run by a subclass for each Boot, since {@code @DataJpaTest} moved to another package. */
@Transactional
abstract class JpaSlice {
  @Autowired
  VetRepository vets;

  @RepeatedTest(2)
  void resultsLastUntilTheTestRollsBack() {
    assertThat(vets.findAll()).isEmpty();
    vets.save(new Vet(1, "horses"));
    assertThat(vets.findAll()).hasSize(1).isSameAs(vets.findAll());
  }
}
