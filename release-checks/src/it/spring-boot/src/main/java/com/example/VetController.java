package com.example;

import dev.curryleaf.Memoized;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/vets")
class VetController {
  private final VetService service;
  private final Visitor visitor;

  VetController(VetService service, Visitor visitor) {
    this.service = service;
    this.visitor = visitor;
  }

  @GetMapping("/{id}")
  String name(@PathVariable int id) {
    return service.nameOf(id);
  }

  @GetMapping("/{id}/badge")
  @Memoized
  String badge(@PathVariable int id) {
    return service.badgeOf(id);
  }

  @GetMapping("/greeting")
  String greeting() {
    return visitor.greeting() + ", " + visitor.greeting();
  }
}
