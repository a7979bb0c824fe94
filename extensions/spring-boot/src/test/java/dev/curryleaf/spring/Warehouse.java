package dev.curryleaf.spring;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabase;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** {@link Stock} on H2, with its transactions counted. */
@Configuration(proxyBeanMethods = false)
@EnableTransactionManagement(proxyTargetClass = true)
@EnableAspectJAutoProxy
@Import({Stock.class, Warehouse.LowerCase.class})
class Warehouse {
  final AtomicInteger transactions = new AtomicInteger();

  /** Has no order, so Spring puts it inside the transaction. */
  @Aspect
  static class LowerCase {
    final List<Boolean> sawTransaction = new CopyOnWriteArrayList<>();

    @Around(value = "execution(int *..Stock.count(String)) && args(item)", argNames = "call,item")
    Object lowerCase(ProceedingJoinPoint call, String item) throws Throwable {
      sawTransaction.add(TransactionSynchronizationManager.isActualTransactionActive());
      return call.proceed(new Object[] {item.toLowerCase(Locale.ROOT)});
    }
  }

  @Bean
  EmbeddedDatabase database() {
    return new EmbeddedDatabaseBuilder()
        .setType(EmbeddedDatabaseType.H2)
        .generateUniqueName(true)
        .build();
  }

  @Bean
  JdbcTemplate jdbc(DataSource database) {
    var jdbc = new JdbcTemplate(database);
    jdbc.execute("create table stock(item varchar primary key, amount int)");
    return jdbc;
  }

  @Bean
  AtomicInteger queries() {
    return new AtomicInteger();
  }

  @Bean
  DataSourceTransactionManager transactionManager(DataSource database) {
    var manager = new DataSourceTransactionManager(database);
    manager.addListener(new TransactionExecutionListener() {
      @Override
      public void beforeBegin(TransactionExecution transaction) {
        transactions.incrementAndGet();
      }
    });
    return manager;
  }
}
