package com.example;

import dev.curryleaf.Invalidates;
import dev.curryleaf.Memoized;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.transaction.annotation.Transactional;

interface VetRepository extends JpaRepository<Vet, Integer> {
  @Override
  @Memoized
  List<Vet> findAll();

  @Override
  @Memoized
  Page<Vet> findAll(Pageable page);

  @Override
  @Memoized
  Optional<Vet> findById(Integer id);

  @Memoized
  @PreAuthorize("hasRole('STAFF')")
  @Transactional(readOnly = true)
  List<Vet> findByName(String name);

  @Memoized(refreshAfterWrite = "1m")
  @Query("select max(v.name) from Vet v")
  @Transactional(readOnly = true)
  String lastName();

  @Override
  @Invalidates(value = "findAll", all = true)
  @Invalidates(value = "findById", all = true)
  <S extends Vet> S save(S vet);
}
