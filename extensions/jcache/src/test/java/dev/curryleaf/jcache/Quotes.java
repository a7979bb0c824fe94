package dev.curryleaf.jcache;

import dev.curryleaf.Memoized;
import dev.curryleaf.memo.MemoMethod;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.cache.Cache;
import javax.cache.CacheException;

/** What a {@link RedisNode} runs to show who computed a result, and whether it went to Redis. */
final class Quotes implements Application {
  private static final Set<DayOfWeek> DAYS =
      Set.of(DayOfWeek.MONDAY, DayOfWeek.WEDNESDAY, DayOfWeek.FRIDAY, DayOfWeek.SUNDAY);

  private static String name;
  private static JCacheOptions options;
  private static Supplier<Cache<String, Object>> connector;
  private static volatile Gate gate;
  private static int computed;

  private final Warnings warnings = new Warnings();

  record Order(String item, Set<DayOfWeek> days) {}

  record Quote(String by, List<String> items) {}

  static final class Store extends JCacheStore {
    @Override
    protected Cache<String, Object> connect(MemoMethod method) {
      gate = new Gate(connector.get());
      return gate.cache;
    }

    @Override
    protected JCacheOptions optionsFor(MemoMethod method) {
      return options;
    }
  }

  @SuppressWarnings("StaticAssignmentInConstructor") // A JVM has one, and its method is static.
  Quotes(String name, String options, Supplier<Cache<String, Object>> connector) {
    Quotes.name = name;
    Quotes.connector = connector;
    // The lifetime outlasts the test, so only an event can explain a change.
    Quotes.options = options.equals("near")
        ? Rates.PATIENT.nearCache(100, Duration.ofHours(1)).dedicatedCache()
        : Rates.PATIENT;
  }

  @Memoized(store = Store.class)
  static Quote quote(Order order, DayOfWeek delivery, int[] sizes) {
    computed++;
    return order.item().equals("nothing") ? null : new Quote(name, List.of(order.item()));
  }

  @Override
  public String ask(String request) {
    String[] words = request.split(" ", -1);
    Order order = new Order(words[words.length - 1], DAYS);
    int[] sizes = {1, 2};
    try {
      switch (words[0]) {
        case "quote" -> {
          int before = computed;
          int reads = gate == null ? 0 : gate.reads();
          Quote quote = QuotesFn.quote(order, DayOfWeek.FRIDAY, sizes);
          String source = computed > before ? "miss " : gate.reads() > reads ? "hit " : "near ";
          return source + (quote == null ? "null" : quote.items() + " by " + quote.by());
        }
        case "invalidate" -> QuotesFn.quoteCache().invalidate(order, DayOfWeek.FRIDAY, sizes);
        case "clear" -> QuotesFn.quoteCache().clear();
        case "size" -> {
          return Long.toString(QuotesFn.quoteCache().size());
        }
        case "warnings" -> {
          return warnings.messages().toString();
        }
        default -> throw new IllegalArgumentException(request);
      }
      return "done";
    } catch (CacheException e) {
      return "threw " + e.getMessage().replace('\n', ' ');
    }
  }
}
