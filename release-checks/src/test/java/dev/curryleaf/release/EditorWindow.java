package dev.curryleaf.release;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** What a language server shows its user: the problems view, and the status bar. */
public final class EditorWindow implements LanguageClient {
  private final Map<Path, List<Diagnostic>> problems = new ConcurrentHashMap<>();
  private volatile boolean ready;

  EditorWindow() {}

  boolean isReady() {
    return ready;
  }

  /** The problems of one severity in Java files, each as {@code Years.java:12 message}. */
  List<String> problems(DiagnosticSeverity severity) {
    return problems.entrySet().stream()
        .filter(file -> file.getKey().toString().endsWith(".java") && Files.exists(file.getKey()))
        .flatMap(file -> file.getValue().stream()
            .filter(problem -> problem.getSeverity() == severity)
            .map(problem -> "%s:%s %s"
                .formatted(
                    file.getKey().getFileName(),
                    problem.getRange().getStart().getLine() + 1,
                    problem.getMessage().getLeft())))
        .sorted()
        .toList();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams published) {
    problems.put(Path.of(URI.create(published.getUri())), published.getDiagnostics());
  }

  @JsonNotification("language/status")
  public void status(Map<String, String> status) {
    if ("ServiceReady".equals(status.get("type"))) {
      ready = true;
    }
  }

  @JsonNotification("language/eventNotification")
  public void event(Object event) {}

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }
}
