package com.example;

import dev.curryleaf.Invalidates;
import dev.curryleaf.Memoized;
import jakarta.persistence.EntityManager;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional(readOnly = true)
class VetService {
  private final EntityManager entities;

  VetService(EntityManager entities) {
    this.entities = entities;
  }

  @Memoized(stats = true)
  @PreAuthorize("hasRole('STAFF')")
  public String nameOf(int id) {
    return entities
        .createQuery("select v.name from Vet v where v.id = :id", String.class)
        .setParameter("id", id)
        .getSingleResult();
  }

  public String badgeOf(int id) {
    return nameOf(id) + ", " + nameOf(id);
  }

  @Memoized(refreshAfterWrite = "1m")
  public long headcount() {
    return entities.createQuery("select count(v) from Vet v", Long.class).getSingleResult();
  }

  @Transactional
  @Invalidates("nameOf")
  public void rename(int id, String name) {
    entities.merge(new Vet(id, name));
  }
}
