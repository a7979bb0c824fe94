package com.example;

import dev.curryleaf.Memoized;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.context.annotation.RequestScope;

@Component
@RequestScope
class Visitor {
  private final HttpServletRequest request;
  private int runs;

  Visitor(HttpServletRequest request) {
    this.request = request;
  }

  @Memoized
  String greeting() {
    return request.getRemoteUser() + " " + ++runs;
  }
}
