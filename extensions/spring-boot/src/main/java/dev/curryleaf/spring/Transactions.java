package dev.curryleaf.spring;

import dev.curryleaf.spring.CachedBean.Route;
import java.lang.reflect.Method;
import java.util.List;
import org.springframework.util.ClassUtils;

/** Ties caches to transactions. As it stands it does nothing, which suits a missing spring-tx. */
interface Transactions {
  static Transactions create() {
    return ClassUtils.isPresent(
            "org.springframework.transaction.PlatformTransactionManager",
            Transactions.class.getClassLoader())
        ? new SpringTransactions()
        : new Transactions() {};
  }

  /** Learns when the transactions of a transaction manager begin. */
  default void watchIfManager(Object bean) {}

  /** Makes a bean's caches follow commits and roll-backs, and their refreshes transactional. */
  default void follow(CachingProxy proxy, Object exposed) {}

  /** Changes a method's advice so that a hit opens no transaction. */
  default List<Object> skipOnHits(
      List<Object> advice, Method declared, CachedBean bean, Route route) {
    return advice;
  }
}
