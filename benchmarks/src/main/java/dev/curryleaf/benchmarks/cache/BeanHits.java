package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.curryleaf.Memoized;
import dev.curryleaf.spring.CurryleafAutoConfiguration;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.caffeine.CaffeineCacheManager;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;

/**
 * Hits on a Spring bean, with the starter and with {@code @Cacheable} on Caffeine. Each is tried on
 * a plain bean and on a transactional one, which has a proxy either way.
 */
@Warmup(iterations = Hits.SPRING_WARMUP_SECONDS, time = 1, timeUnit = TimeUnit.SECONDS)
@SuppressWarnings("curryleaf:bypassed-cache") // Work.ofPair is the work that each bean caches.
public class BeanHits extends Hits {
  /** Needs no proxy. */
  public static class Plain {
    @Memoized(maxSize = Work.MAX_SIZE)
    public String ofPair(String sku, int count) {
      return Work.ofPair(sku, count);
    }
  }

  /** Has a proxy for its transactions. */
  @EnableTransactionManagement
  public static class Advised {
    @Memoized(maxSize = Work.MAX_SIZE)
    @Transactional(readOnly = true)
    public String ofPair(String sku, int count) {
      return Work.ofPair(sku, count);
    }
  }

  /** Has its cache ordered before its transactions, so that its hits open none either. */
  @EnableTransactionManagement
  @EnableCaching(order = Ordered.HIGHEST_PRECEDENCE)
  public static class AdvisedCacheable {
    @Cacheable("ofPair")
    @Transactional(readOnly = true)
    public String ofPair(String sku, int count) {
      return Work.ofPair(sku, count);
    }
  }

  /** Only misses reach it, and they are over after the first lap. */
  @SuppressWarnings("serial")
  static final class NoDatabase extends AbstractPlatformTransactionManager {
    @Override
    protected Object doGetTransaction() {
      return this;
    }

    @Override
    protected void doBegin(Object transaction, TransactionDefinition definition) {}

    @Override
    protected void doCommit(DefaultTransactionStatus status) {}

    @Override
    protected void doRollback(DefaultTransactionStatus status) {}
  }

  // A class for each, so that a run starts only the context that it measures.

  private static final class PlainBean {
    static final Plain BEAN = start(Plain.class, CurryleafAutoConfiguration.class);
  }

  private static final class AdvisedBean {
    static final Advised BEAN = start(Advised.class, CurryleafAutoConfiguration.class);
  }

  private static final class CacheableBean {
    static final Peers.Service BEAN = start(Peers.Service.class);
  }

  private static final class AdvisedCacheableBean {
    static final AdvisedCacheable BEAN = start(AdvisedCacheable.class);
  }

  public BeanHits() {
    super(Keys.HOT);
  }

  @Benchmark
  @Warmup(iterations = 2, time = 1, timeUnit = TimeUnit.SECONDS)
  public String curryleaf() {
    int i = next();
    return PlainBean.BEAN.ofPair(skus[i], counts[i]);
  }

  @Benchmark
  public String spring() {
    int i = next();
    return CacheableBean.BEAN.ofPair(skus[i], counts[i]);
  }

  @Benchmark
  @Warmup(iterations = 3, time = 1, timeUnit = TimeUnit.SECONDS)
  public String curryleafTransactional() {
    int i = next();
    return AdvisedBean.BEAN.ofPair(skus[i], counts[i]);
  }

  @Benchmark
  public String springTransactional() {
    int i = next();
    return AdvisedCacheableBean.BEAN.ofPair(skus[i], counts[i]);
  }

  private static <T> T start(Class<T> bean, Class<?>... others) {
    var manager = new CaffeineCacheManager();
    manager.setCaffeine(Caffeine.newBuilder().maximumSize(Work.MAX_SIZE));
    var context = new AnnotationConfigApplicationContext();
    context.registerBean(CacheManager.class, () -> manager);
    context.register(NoDatabase.class, bean);
    for (Class<?> other : others) {
      context.register(other);
    }
    context.refresh();
    return context.getBean(bean);
  }
}
