package dev.curryleaf.jcache;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.resolver.DefaultAddressResolverGroup;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import javax.cache.Cache;
import javax.cache.configuration.MutableConfiguration;
import org.redisson.Redisson;
import org.redisson.api.RedissonClient;
import org.redisson.config.Config;
import org.redisson.jcache.JCachingProvider;
import org.redisson.jcache.configuration.RedissonConfiguration;

/**
 * One JVM of a test on Redis. It answers each line of its input, and exits when the input ends. Its
 * arguments are Redis's port, then {@code shop VERSION} or {@code quotes NAME OPTIONS}.
 */
final class RedisNode {
  private RedisNode() {}

  /** Has Redisson's own codec, time-outs and retries, but one I/O thread and few connections. */
  static RedissonClient client(int port) {
    Config config = new Config()
        .setThreads(2)
        .setNettyThreads(1)
        // The JDK's resolver, which needs no name server for an address; Netty's sets up DNS.
        .setAddressResolverGroupFactory((udp, tcp, dns) -> DefaultAddressResolverGroup.INSTANCE);
    config
        .useSingleServer()
        .setAddress("redis://127.0.0.1:" + port)
        .setDnsMonitoringInterval(-1)
        .setConnectionMinimumIdleSize(1);
    return Redisson.create(config);
  }

  static Cache<String, Object> cache(RedissonClient client, String name, boolean byValue) {
    return new JCachingProvider()
        .getCacheManager()
        .createCache(
            name,
            RedissonConfiguration.fromInstance(
                client, new MutableConfiguration<String, Object>().setStoreByValue(byValue)));
  }

  public static void main(String[] args) throws Exception {
    // Redisson's threads would keep the JVM alive, so both ways out are explicit.
    Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
      thread.getThreadGroup().uncaughtException(thread, failure);
      System.exit(1);
    });
    int port = Integer.parseInt(args[0]);
    Application application = args[1].equals("shop")
        ? Deployment.start(
            RedisNode.class.getClassLoader(), cache(client(port), "shop", true), args[2])
        : new Quotes(args[2], args[3], () -> cache(client(port), "quotes", true));
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      System.out.println(application.ask(line));
    }
    System.exit(0);
  }
}
