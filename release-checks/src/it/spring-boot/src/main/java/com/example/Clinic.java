package com.example;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;

/** Has no configuration for caching. */
@SpringBootApplication
@EnableMethodSecurity(jsr250Enabled = true)
class Clinic {
  public static void main(String[] args) {
    SpringApplication.run(Clinic.class, args);
  }
}
