package com.example;

import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterTypeDiscovery;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

public class CachedBeans implements Extension {
  private final List<Class<?>> subclasses = List.of(MemoizedBasket.class, MemoizedStock.class);
  private final Set<Class<?>> discovered = ConcurrentHashMap.newKeySet();

  public CachedBeans() {}

  void replace(@Observes ProcessAnnotatedType<?> event) {
    Class<?> type = event.getAnnotatedType().getJavaClass();
    if (subclasses.contains(type)) {
      discovered.add(type);
      var bean = event.configureAnnotatedType().removeAll();
      List.of(type.getSuperclass().getAnnotations()).forEach(bean::add);
    } else if (subclasses.stream().anyMatch(subclass -> subclass.getSuperclass() == type)) {
      event.veto();
    }
  }

  void addUndiscovered(@Observes AfterTypeDiscovery event) {
    subclasses.stream()
        .filter(subclass -> !discovered.contains(subclass))
        .forEach(subclass -> event.addAnnotatedType(subclass, subclass.getName()));
  }
}
