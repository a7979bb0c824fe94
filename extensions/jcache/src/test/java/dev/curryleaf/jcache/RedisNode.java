package dev.curryleaf.jcache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.curryleaf.Memoized;
import dev.curryleaf.memo.MemoMethod;
import io.netty.resolver.DefaultAddressResolverGroup;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import javax.cache.Cache;
import javax.cache.CacheException;
import javax.cache.configuration.MutableConfiguration;
import org.redisson.config.Config;
import org.redisson.jcache.JCachingProvider;
import org.redisson.jcache.configuration.RedissonConfiguration;

/** One of RedisTest's JVMs. It answers each line of its input, and exits when the input ends. */
final class RedisNode {
  private static final Set<DayOfWeek> DAYS =
      Set.of(DayOfWeek.MONDAY, DayOfWeek.WEDNESDAY, DayOfWeek.FRIDAY, DayOfWeek.SUNDAY);

  private static String name;
  private static int port;
  private static int computed;

  record Order(String item, Set<DayOfWeek> days) {}

  record Quote(String by, List<String> items) {}

  static final class Store extends JCacheStore {
    @Override
    protected Cache<String, Object> connect(MemoMethod method) {
      Config config = new Config()
          .setThreads(2)
          .setNettyThreads(2)
          // The JDK's resolver, which the test confines to an empty hosts file; Netty's uses DNS.
          .setAddressResolverGroupFactory((udp, tcp, dns) -> DefaultAddressResolverGroup.INSTANCE);
      config
          .useSingleServer()
          .setAddress("redis://127.0.0.1:" + port)
          .setDnsMonitoringInterval(-1)
          .setConnectionMinimumIdleSize(1)
          .setRetryAttempts(0)
          .setTimeout(10_000);
      return new JCachingProvider()
          .getCacheManager()
          .createCache(
              "quotes",
              RedissonConfiguration.fromConfig(config, new MutableConfiguration<String, Object>()));
    }

    /** Its clock stands still, so every call tries Redis and the test waits for no pause. */
    @Override
    Health healthOf(MemoMethod method) {
      return new Health(method, () -> 0);
    }
  }

  private RedisNode() {}

  @Memoized(store = Store.class)
  static Quote quote(Order order, DayOfWeek delivery, int[] sizes) {
    computed++;
    return order.item().equals("nothing") ? null : new Quote(name, List.of(order.item()));
  }

  public static void main(String[] args) throws IOException {
    // Redisson's threads would keep the JVM alive, so both ways out are explicit.
    Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
      thread.getThreadGroup().uncaughtException(thread, failure);
      System.exit(1);
    });
    name = args[0];
    port = Integer.parseInt(args[1]);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    try (Warnings warnings = new Warnings()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        System.out.println(answer(line.split(" ", -1), warnings));
      }
    }
    System.exit(0);
  }

  private static String answer(String[] words, Warnings warnings) {
    Order order = new Order(words[words.length - 1], DAYS);
    int[] sizes = {1, 2};
    try {
      switch (words[0]) {
        case "quote" -> {
          Quote quote = RedisNodeFn.quote(order, DayOfWeek.FRIDAY, sizes);
          return (quote == null ? "null" : quote.items() + " by " + quote.by()) + ", computed "
              + computed;
        }
        case "invalidate" -> RedisNodeFn.quoteCache().invalidate(order, DayOfWeek.FRIDAY, sizes);
        case "clear" -> RedisNodeFn.quoteCache().clear();
        case "size" -> {
          return Long.toString(RedisNodeFn.quoteCache().size());
        }
        case "warnings" -> {
          return warnings.messages().toString();
        }
        default -> throw new IllegalArgumentException(words[0]);
      }
      return "done";
    } catch (CacheException e) {
      return "threw " + e.getMessage().replace('\n', ' ');
    }
  }
}
