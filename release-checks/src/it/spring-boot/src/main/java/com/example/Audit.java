package com.example;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.stereotype.Component;

@Aspect
@Component
class Audit {
  final List<String> calls = new CopyOnWriteArrayList<>();

  @Before("within(@org.springframework.stereotype.Service com.example.*)"
      + " || execution(* com.example.VetRepository.findByName(..))")
  void note(JoinPoint call) {
    calls.add(call.getSignature().getName());
  }
}
