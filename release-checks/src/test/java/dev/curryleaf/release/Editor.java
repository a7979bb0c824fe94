package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.awaitility.core.ThrowingRunnable;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** A user's hands on the real language server. Classes go by their names in {@code com.example}. */
final class Editor {
  /** The protocol, with the one request that Eclipse's server adds and that is needed here. */
  public interface JavaServer extends LanguageServer {
    @JsonRequest("java/buildWorkspace")
    CompletableFuture<Object> buildWorkspace(boolean clean);
  }

  private static final int PATIENCE_MINUTES = 2;

  private final Path project;
  private final Path state;
  private final Process process;
  private final JavaServer server;
  private final Future<?> listening;
  private final EditorWindow window = new EditorWindow();
  private final Map<String, String> open = new HashMap<>();
  private int version;

  Editor(Path project, Path state) throws IOException {
    this.project = project;
    this.state = state;
    process = LanguageServerProcess.start(state);
    Launcher<JavaServer> launcher = Launcher.createLauncher(
        window, JavaServer.class, process.getInputStream(), process.getOutputStream());
    server = launcher.getRemoteProxy();
    listening = launcher.startListening();
  }

  /** Imports the Maven project, offline. */
  void importProject(Path repository) throws Exception {
    Path settings = Files.writeString(
        state.resolve("settings.xml"),
        "<settings><localRepository>" + repository + "</localRepository></settings>");
    Map<String, ?> java = Map.of(
        "autobuild", Map.of("enabled", true),
        "configuration", Map.of("maven", Map.of("userSettings", settings.toString())),
        "import",
            Map.of(
                "maven", Map.of("offline", Map.of("enabled", true)),
                "gradle", Map.of("enabled", false)));
    InitializeParams start = new InitializeParams();
    // The server ends itself if this process dies.
    start.setProcessId((int) ProcessHandle.current().pid());
    start.setCapabilities(new ClientCapabilities());
    start.setInitializationOptions(Map.of(
        "workspaceFolders", List.of(project.toUri().toString()), "settings", Map.of("java", java)));
    answer(server.initialize(start));
    server.initialized(new InitializedParams());
    await().atMost(PATIENCE_MINUTES, MINUTES).until(window::isReady);
  }

  /** The text of a source file on disk. */
  String text(String name) throws IOException {
    return Files.readString(source(name));
  }

  /** The text of a generated class; empty if there is none. */
  String generated(String name) throws IOException {
    Path file =
        project.resolve("target/generated-sources/annotations/com/example/" + name + ".java");
    try {
      return Files.readString(file);
    } catch (NoSuchFileException absent) {
      return "";
    }
  }

  /** Changes a file's text in its tab, without saving. */
  void type(String name, String text) throws IOException {
    if (!open.containsKey(name)) {
      server
          .getTextDocumentService()
          .didOpen(new DidOpenTextDocumentParams(
              new TextDocumentItem(uri(name), "java", ++version, text(name))));
    }
    open.put(name, text);
    server
        .getTextDocumentService()
        .didChange(new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(uri(name), ++version),
            List.of(new TextDocumentContentChangeEvent(text))));
  }

  /** Types and saves a file, new or not, and waits until the builder has compiled it. */
  void save(String name, String text) throws Exception {
    if (!Files.exists(source(name))) {
      Files.writeString(source(name), "");
      announce(name, FileChangeType.Created);
    }
    Optional<ByteBuffer> before = compiled(name);
    type(name, text);
    Files.writeString(source(name), text);
    server.getTextDocumentService().didSave(new DidSaveTextDocumentParams(document(name)));
    announce(name, FileChangeType.Changed);
    eventually(() -> assertThat(compiled(name)).isNotEqualTo(before));
  }

  /** Replaces one piece of a file's text, and saves. */
  void edit(String name, String piece, String replacement) throws Exception {
    assertThat(text(name)).contains(piece);
    save(name, text(name).replace(piece, replacement));
  }

  void delete(String name) throws Exception {
    close(name);
    Files.delete(source(name));
    announce(name, FileChangeType.Deleted);
    eventually(() -> assertThat(compiled(name)).isEmpty());
  }

  /** Builds everything anew. It closes the tabs, which the server checks only on a keystroke. */
  void rebuild() throws Exception {
    List.copyOf(open.keySet()).forEach(this::close);
    answer(server.buildWorkspace(true));
  }

  /** Waits until the assertions hold at a moment when no build is under way or due. */
  void eventually(ThrowingRunnable assertions) {
    await().atMost(PATIENCE_MINUTES, MINUTES).untilAsserted(() -> {
      answer(server.buildWorkspace(false));
      assertions.run();
    });
  }

  List<String> problems(DiagnosticSeverity severity) {
    return window.problems(severity);
  }

  /** The labels offered at the end of a piece of an open file. */
  List<String> completionsAfter(String name, String piece) throws Exception {
    CompletionParams place = new CompletionParams(document(name), endOf(name, piece));
    return answer(server.getTextDocumentService().completion(place)).getRight().getItems().stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  String hoverAfter(String name, String piece) throws Exception {
    HoverParams place = new HoverParams(document(name), endOf(name, piece));
    return answer(server.getTextDocumentService().hover(place)).getContents().toString();
  }

  /** Where Go to Definition leads, as the file's name, a colon and the text of the line. */
  String definitionAfter(String name, String piece) throws Exception {
    DefinitionParams place = new DefinitionParams(document(name), endOf(name, piece));
    Location found =
        answer(server.getTextDocumentService().definition(place)).getLeft().get(0);
    Path file = Path.of(URI.create(found.getUri()));
    return file.getFileName() + ": "
        + Files.readAllLines(file).get(found.getRange().getStart().getLine()).strip();
  }

  /** The server's own log, where it puts what it does not show. */
  String log() throws IOException {
    return Files.readString(state.resolve("workspace/.metadata/.log"));
  }

  void quit() throws InterruptedException {
    listening.cancel(true);
    process.destroy();
    if (!process.waitFor(10, SECONDS)) {
      process.destroyForcibly().waitFor();
    }
  }

  private void close(String name) {
    if (open.remove(name) != null) {
      server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(document(name)));
    }
  }

  private void announce(String name, FileChangeType change) {
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(List.of(new FileEvent(uri(name), change))));
  }

  private Optional<ByteBuffer> compiled(String name) throws IOException {
    try {
      Path file = project.resolve("target/classes/com/example/" + name + ".class");
      return Optional.of(ByteBuffer.wrap(Files.readAllBytes(file)));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    }
  }

  private Position endOf(String name, String piece) {
    String text = open.get(name);
    assertThat(text).contains(piece);
    List<String> lines =
        text.substring(0, text.indexOf(piece) + piece.length()).lines().toList();
    return new Position(lines.size() - 1, lines.get(lines.size() - 1).length());
  }

  private Path source(String name) {
    return project.resolve("src/main/java/com/example/" + name + ".java");
  }

  private String uri(String name) {
    return source(name).toUri().toString();
  }

  private TextDocumentIdentifier document(String name) {
    return new TextDocumentIdentifier(uri(name));
  }

  private static <T> T answer(CompletableFuture<T> request) throws Exception {
    return request.get(PATIENCE_MINUTES, MINUTES);
  }
}
