package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.jcache.Samples.hit;

import dev.curryleaf.jcache.Samples.Link;
import dev.curryleaf.jcache.Samples.Money;
import java.io.ObjectInputFilter;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.cache.Cache;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A hit equals its miss; a result for which that cannot be arranged is returned and logged. */
final class ResultsTest {
  private final Cache<String, Object> cache = InProcess.CAFFEINE.newCache();
  private final Warnings warnings = new Warnings();

  static final class Team {
    final List<Object> members = new ArrayList<>();
    Team rival;
  }

  static final class Lazy {
    String text = "tea";
    transient List<String> scratch = new ArrayList<>();
  }

  static final class Forgetful implements Serializable {
    private static final long serialVersionUID = 1;
    transient int count = 1;

    @Override
    public boolean equals(Object other) {
      return other instanceof Forgetful forgetful && count == forgetful.count;
    }

    @Override
    public int hashCode() {
      return count;
    }
  }

  record Answering(String answer) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) {
      return method.getName().equals("equals") ? false : answer;
    }
  }

  @BeforeEach
  void connect() {
    Rates.use(cache, Rates.PATIENT);
  }

  @AfterEach
  void close() {
    warnings.close();
  }

  @ParameterizedTest
  @EnumSource
  void hitsEqualTheirMisses(InProcess provider) {
    Samples.assertHitsEqualTheirMisses(provider.newCache());
  }

  @Test
  void anObjectThatIsHeldTwiceComesBackAsOne() {
    Money money = new Money(1);
    List<?> hit = (List<?>) hit(new MemoizedRates(null), List.of(money, money));
    assertThat(hit.get(0)).isSameInstanceAs(hit.get(1));
  }

  @Test
  void aSerializableObjectMayHoldItself() {
    Link ring = new Link();
    ring.next = ring;
    Link hit = (Link) hit(new MemoizedRates(null), ring);
    assertThat(hit.next).isSameInstanceAs(hit);
  }

  @Test
  void aProxyComesBackWithItsHandler() {
    Object proxy = Proxy.newProxyInstance(
        getClass().getClassLoader(), new Class<?>[] {Supplier.class}, new Answering("tea"));
    assertThat(((Supplier<?>) hit(new MemoizedRates(null), proxy)).get()).isEqualTo("tea");
  }

  @Test
  void transientFieldsAreNotStoredButStartAsTheConstructorLeavesThem() {
    Lazy lazy = new Lazy();
    lazy.text = "coffee";
    lazy.scratch.add("secret");
    Lazy hit = (Lazy) hit(new MemoizedRates(null), lazy);
    assertThat(hit.text).isEqualTo("coffee");
    assertThat(hit.scratch).isEmpty();
  }

  @Test
  void whatCannotComeBackTheSameIsReturnedAndNotKept() {
    Team inList = new Team();
    inList.members.add(inList);
    Team inField = new Team();
    inField.rival = inField;
    Runnable lambda = () -> {};

    assertNotKept(new Object(), "java.lang.Object cannot be stored");
    assertNotKept(List.of(Thread.currentThread()), "java.lang.Thread cannot be stored");
    assertNotKept(Optional.of(lambda), "hold it in a transient field");
    assertNotKept(inList, "make its class Serializable");
    assertNotKept(inField, "make it Serializable");
    assertNotKept(new Forgetful(), "reads back unequal");
    assertNotKept(Link.chain(2_000_000), "flatten it");
  }

  @Test
  void aClassFilterAppliesToReadsAndWrites() {
    new MemoizedRates("eu").keep(0, new Money(1));
    Rates.options =
        Rates.PATIENT.classFilter(ObjectInputFilter.Config.createFilter("java.base/*;!*"));
    assertThat(new MemoizedRates("eu").keep(0, "computed")).isEqualTo("computed");
    assertThat(hit(new MemoizedRates(null), Optional.of(1))).isEqualTo(Optional.of(1));
    cache.clear();
    assertNotKept(List.of(new Money(1)), "REJECTED");
  }

  @ParameterizedTest
  @EnumSource
  void aCacheThatStoresByReferenceKeepsTheResultItself(InProcess provider) {
    Rates.use(provider.newCache(getClass().getClassLoader(), false), Rates.PATIENT);
    Object unserializable = new Object();
    assertThat(hit(new MemoizedRates("eu"), unserializable)).isSameInstanceAs(unserializable);

    Rates.options = Rates.PATIENT.version("2");
    assertThat(new MemoizedRates("eu").keep(0, "computed")).isEqualTo("computed");
  }

  private void assertNotKept(Object value, String reason) {
    warnings.records.clear();
    assertThat(new MemoizedRates(null).keep(0, value)).isSameInstanceAs(value);
    assertThat(cache.iterator().hasNext()).isFalse();
    assertThat(warnings.messages())
        .containsExactly("dev.curryleaf.jcache.Rates.keep(int):"
            + " could not write to its cache, so the result is not kept");
    assertThat(warnings.causes()).contains(reason);
  }
}
