package com.example;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Not {@code @Inherited}, so it reaches the subclass only if the recipe passes it on. */
@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
@interface Logged {
  @Logged
  @Interceptor
  @Priority(Interceptor.Priority.APPLICATION)
  class Counter {
    static int calls;

    @AroundInvoke
    Object count(InvocationContext call) throws Exception {
      calls++;
      return call.proceed();
    }
  }
}
