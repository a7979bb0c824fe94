package shop;

import dev.curryleaf.Memoized;
import dev.curryleaf.jcache.JCacheOptions;
import dev.curryleaf.jcache.JCacheStore;
import dev.curryleaf.memo.MemoMethod;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.cache.Cache;

/** An application that is deployed with either model, and with either release of the store. */
public class Shop implements UnaryOperator<String> {
  private static Cache<String, Object> cache;
  private static String version;
  private static boolean computed;

  static final class Store extends JCacheStore {
    @Override
    protected Cache<String, Object> connect(MemoMethod method) {
      return cache;
    }

    /** The store of 0.1.0 never calls it. */
    @Override
    protected JCacheOptions optionsFor(MemoMethod method) {
      JCacheOptions options = JCacheOptions.defaults().timeout(Duration.ofMinutes(2));
      return version.isEmpty() ? options : options.version(version);
    }
  }

  public Shop(Cache<String, Object> cache, String version) {
    Shop.cache = cache;
    Shop.version = version;
  }

  static <T> T computed(T result) {
    computed = true;
    return result;
  }

  @Memoized(store = Store.class)
  static Model.State state() {
    return computed(Model.State.PAID);
  }

  @Memoized(store = Store.class)
  static List<Object> customers() {
    return computed(List.of(new Model.Customer()));
  }

  @Memoized(store = Store.class)
  static Model.Box box() {
    return computed(Model.box());
  }

  @Memoized(store = Store.class)
  static Model.Child child() {
    return computed(new Model.Child());
  }

  @Memoized(store = Store.class)
  static List<Model.Brand> brands() {
    return computed(List.of(new Model.Brand("Acme")));
  }

  /** Declared as Object, so that only the stored format keeps 0.1.0 from a wrong answer. */
  @Memoized(store = Store.class)
  static Object thing(String kind) {
    return computed(
        switch (kind) {
          case "null" -> null;
          case "number" -> 7;
          case "list" -> List.of("a");
          default -> kind;
        });
  }

  @Override
  public String apply(String request) {
    String[] words = request.split(" ", 2);
    return switch (words[0]) {
      case "state" -> answer(ShopFn::state);
      case "customers" -> answer(ShopFn::customers);
      case "box" -> answer(ShopFn::box);
      case "child" -> answer(ShopFn::child);
      case "brands" -> answer(() -> ShopFn.brands().get(0).name());
      case "ids" -> answer(Model::firstId);
      case "thing" -> answer(() -> ShopFn.thing(words[1]));
      case "invalidate" -> {
        ShopFn.thingCache().invalidate(words[1]);
        yield "done";
      }
      case "clear" -> {
        ShopFn.thingCache().clear();
        yield "done";
      }
      case "size" -> Long.toString(ShopFn.thingCache().size());
      default -> throw new IllegalArgumentException(request);
    };
  }

  private static String answer(Supplier<Object> call) {
    computed = false;
    Object result = call.get();
    return (computed ? "miss " : "hit ") + result;
  }
}
