package dev.curryleaf.benchmarks.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.curryleaf.Memoized;
import dev.curryleaf.jcache.JCacheOptions;
import dev.curryleaf.jcache.JCacheStore;
import dev.curryleaf.memo.MemoMethod;
import io.netty.resolver.DefaultAddressResolverGroup;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import javax.cache.Cache;
import javax.cache.configuration.MutableConfiguration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.redisson.Redisson;
import org.redisson.api.RedissonClient;
import org.redisson.config.Config;
import org.redisson.jcache.JCachingProvider;
import org.redisson.jcache.configuration.RedissonConfiguration;

/**
 * Hits of a {@link JCacheStore} with and without a near cache, and Redisson's own. It starts a
 * {@code redis-server} on loopback, which is the best case for a remote hit.
 */
@SuppressWarnings("NullAway.Init") // JMH calls start first.
public class RedisReads extends Hits {
  /** The client has far more code to compile than a near hit has. */
  private static final int CLIENT_WARMUP_SECONDS = 4;

  private static volatile Cache<String, Object> cache;
  private static int computed;

  private Process redis;
  private RedissonClient client;

  static final class Store extends JCacheStore {
    @Override
    protected Cache<String, Object> connect(MemoMethod method) {
      return cache;
    }

    @Override
    protected JCacheOptions optionsFor(MemoMethod method) {
      JCacheOptions options = JCacheOptions.defaults().timeout(Duration.ofSeconds(30));
      return method.name().equals("near")
          ? options.nearCache(Work.MAX_SIZE, Duration.ofHours(1))
          : options;
    }
  }

  public RedisReads() {
    super(Keys.HOT);
  }

  @Memoized(store = Store.class)
  static String near(String sku, int count) {
    computed++;
    return sku;
  }

  @Memoized(store = Store.class)
  static String remote(String sku, int count) {
    computed++;
    return sku;
  }

  @Setup
  public void start() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    String port;
    try (ServerSocket socket = new ServerSocket(0, 1, loopback)) {
      port = Integer.toString(socket.getLocalPort());
    }
    redis = new ProcessBuilder("redis-server", "--bind", "127.0.0.1", "--port", port, "--save", "")
        .start();
    Runtime.getRuntime().addShutdownHook(new Thread(redis::destroy));
    if (redis.inputReader(UTF_8).lines().noneMatch(line -> line.contains("Ready to accept"))) {
      throw new IOException("redis-server did not start");
    }
    Config config = new Config()
        .setAddressResolverGroupFactory((udp, tcp, dns) -> DefaultAddressResolverGroup.INSTANCE);
    config.useSingleServer().setAddress("redis://127.0.0.1:" + port).setDnsMonitoringInterval(-1);
    client = Redisson.create(config);
    cache = new JCachingProvider()
        .getCacheManager()
        .createCache(
            "results",
            RedissonConfiguration.fromInstance(client, new MutableConfiguration<String, Object>()));
    for (int i = 0; i < skus.length; i++) {
      cache.put(skus[i] + counts[i], skus[i]);
      RedisReadsFn.remote(skus[i], counts[i]);
      RedisReadsFn.near(skus[i], counts[i]);
    }
    computed = 0;
  }

  @TearDown
  public void stop() {
    client.shutdown(0, 1, TimeUnit.SECONDS);
    redis.destroy();
    if (computed > 0) {
      throw new IllegalStateException(computed + " of the calls were misses");
    }
  }

  @Benchmark
  @Warmup(iterations = 2, time = 1, timeUnit = TimeUnit.SECONDS)
  public String nearHit() {
    int i = next();
    return RedisReadsFn.near(skus[i], counts[i]);
  }

  @Benchmark
  @Warmup(iterations = CLIENT_WARMUP_SECONDS, time = 1, timeUnit = TimeUnit.SECONDS)
  public String remoteHit() {
    int i = next();
    return RedisReadsFn.remote(skus[i], counts[i]);
  }

  @Benchmark
  @Warmup(iterations = CLIENT_WARMUP_SECONDS, time = 1, timeUnit = TimeUnit.SECONDS)
  public Object redisson() {
    int i = next();
    return cache.get(skus[i] + counts[i]);
  }
}
