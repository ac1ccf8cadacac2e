package rechenwerk.book.preview;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import rechenwerk.core.Abort;

/** Serves the latest snapshot of a site to this computer alone. */
public final class PreviewServer implements AutoCloseable {
  private static final String ADDRESS = "127.0.0.1";
  private static final String HTML = "text/html; charset=utf-8";
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final String SCRIPT = "text/javascript; charset=utf-8";
  private static final Map<String, String> TYPES =
      Map.of("html", HTML, "txt", TEXT, "js", SCRIPT, "css", "text/css; charset=utf-8");

  /** A foreign site may point its own name at this address; its pages then send that name. */
  private static final Pattern OWN_HOST =
      Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d+)?", Pattern.CASE_INSENSITIVE);

  /** What {@code sendResponseHeaders} takes for the length if no body follows. */
  private static final int NO_BODY = -1;

  private record Reply(int status, String type, byte[] body) {
    Reply(int status, String type, String text) {
      this(status, type, text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private final HttpServer server;
  private final ExecutorService handlers = Executors.newCachedThreadPool();

  /** Takes the port, or a free one for 0. Requests wait until {@link #serve}. */
  public PreviewServer(int port) {
    try {
      server = HttpServer.create(new InetSocketAddress(ADDRESS, port), 0);
    } catch (IOException taken) {
      throw new Abort("port " + port + " is in use or reserved; name another with --port");
    }
    server.setExecutor(handlers);
  }

  /** Starts to answer, each time from the snapshot that the supplier has then. */
  public void serve(Supplier<Snapshot> site) {
    server.createContext("/", exchange -> send(exchange, answer(exchange, site)));
    server.start();
  }

  /** The address of the front page. */
  public URI url() {
    InetSocketAddress bound = server.getAddress();
    return URI.create(
        "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/");
  }

  @Override
  public void close() {
    server.stop(0);
    handlers.shutdownNow();
  }

  private static Reply answer(HttpExchange request, Supplier<Snapshot> site) {
    List<String> hosts = request.getRequestHeaders().getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
      return new Reply(HTTP_FORBIDDEN, TEXT, "Open the preview as localhost or " + ADDRESS + ".\n");
    }
    if (!List.of("GET", "HEAD").contains(request.getRequestMethod())) {
      request.getResponseHeaders().set("Allow", "GET, HEAD");
      return new Reply(HTTP_BAD_METHOD, TEXT, "The preview can only be read.\n");
    }
    // No file of a site has a name that starts with a dot.
    String path = request.getRequestURI().getPath().substring(1);
    return switch (path) {
      case ".preview/version" -> new Reply(HTTP_OK, TEXT, site.get().version());
      case ".preview/reload.js" -> new Reply(HTTP_OK, SCRIPT, Snapshot.resource("reload.js"));
      default ->
          file(path.isEmpty() || path.endsWith("/") ? path + "index.html" : path, site.get());
    };
  }

  private static Reply file(String path, Snapshot snapshot) {
    byte[] content = snapshot.files().get(path);
    if (content == null) {
      return new Reply(HTTP_NOT_FOUND, HTML, snapshot.dressed(Snapshot.resource("missing.html")));
    }
    String type = typeOf(path);
    if (type.equals(HTML)) {
      return new Reply(
          HTTP_OK, HTML, snapshot.dressed(new String(content, StandardCharsets.UTF_8)));
    }
    return new Reply(HTTP_OK, type, content);
  }

  private static String typeOf(String path) {
    String ending = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String known = TYPES.getOrDefault(ending, URLConnection.guessContentTypeFromName(path));
    return known == null ? "application/octet-stream" : known;
  }

  private static void send(HttpExchange exchange, Reply reply) throws IOException {
    try (exchange) {
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type());
      headers.set("Cache-Control", "no-store");
      headers.set("X-Content-Type-Options", "nosniff");
      // The search's data is a script, which any site's page could otherwise load and read.
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      if (exchange.getRequestMethod().equals("HEAD") || reply.body().length == 0) {
        exchange.sendResponseHeaders(reply.status(), NO_BODY);
      } else {
        exchange.sendResponseHeaders(reply.status(), reply.body().length);
        exchange.getResponseBody().write(reply.body());
      }
    }
  }
}
