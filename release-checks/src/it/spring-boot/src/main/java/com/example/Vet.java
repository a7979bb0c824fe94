package com.example;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Vet {
  @Id
  private Integer id;

  private String name;

  protected Vet() {}

  Vet(int id, String name) {
    this.id = id;
    this.name = name;
  }

  public String getName() {
    return name;
  }
}
