package com.example;

import dev.curryleaf.Memoized;
import jakarta.annotation.security.RolesAllowed;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

/** Unlike {@code @PreAuthorize}, {@code @RolesAllowed} is not {@code @Inherited}. */
@Component
@RolesAllowed("STAFF")
@Scope("prototype")
class Fees {
  private int runs;

  @Memoized(maxSize = 100)
  int feeFor(String treatment) {
    return ++runs;
  }
}
