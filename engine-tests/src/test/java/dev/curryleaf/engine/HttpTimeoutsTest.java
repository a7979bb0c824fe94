package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Pause;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 4 with OkHttp, which throws the same exception for a time-out and for an interrupt. */
class HttpTimeoutsTest {
  private final CachedMethod cached = memoized().create();
  private final Pause pause = new Pause();
  private final OkHttpClient.Builder client = new OkHttpClient.Builder().proxy(Proxy.NO_PROXY);

  /** Never answers. The operating system accepts its connections. */
  private ServerSocket server;

  @BeforeEach
  void listen() throws IOException {
    server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  }

  @AfterEach
  void close() throws IOException {
    server.close();
  }

  private Object fetch(Object path) throws IOException {
    var url = new okhttp3.HttpUrl.Builder()
        .scheme("http")
        .host(server.getInetAddress().getHostAddress())
        .port(server.getLocalPort())
        .addPathSegment((String) path)
        .build();
    try (Response response =
        client.build().newCall(new Request.Builder().url(url).build()).execute()) {
      return response.code();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"call", "read"})
  void twentyCallersShareOneTimeOut(String limit) throws Exception {
    if (limit.equals("call")) {
      client.callTimeout(Duration.ofMillis(50));
    } else {
      client.readTimeout(Duration.ofMillis(50));
    }
    cached.body = this::fetch;
    Caller first = pause.computing(cached, "rates", this::fetch);
    List<Caller> waiters = Stream.generate(() -> Caller.waiting(() -> cached.get("rates")))
        .limit(19)
        .toList();
    pause.release();
    assertThat(first.failure()).isInstanceOf(InterruptedIOException.class);
    for (Caller waiter : waiters) {
      assertThat(waiter.failure()).isSameInstanceAs(first.failure());
    }
    assertThat(cached.runs.get()).isEqualTo(1);
  }

  @Test
  void realInterruptIsNotPassedOn() throws Exception {
    Caller first = pause.computing(cached, "rates", key -> {
      Thread.currentThread().interrupt();
      return fetch(key);
    });
    Caller waiter = Caller.waiting(() -> cached.get("rates", key -> "own"));
    pause.release();
    assertThat(first.failure()).isInstanceOf(InterruptedIOException.class);
    assertThat(waiter.result()).isEqualTo("own");
  }
}
