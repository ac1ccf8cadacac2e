package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.Tools;
import rechenwerk.core.Budget;
import rechenwerk.core.Host;
import rechenwerk.disk.DiskWorkspace;

/** {@code book serve} at work on a notebook, on a free port. */
final class Serving implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("http://\\S+");

  private final Thread thread;
  private final URI url;

  Serving(Notebook notebook) throws InterruptedException {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    Host host =
        new Host(
            new DiskWorkspace(notebook.root()),
            InputStream.nullInputStream(),
            console,
            console,
            Budget.UNLIMITED);
    BookTool tool = new BookTool(Tools.languages(), notebook.root());
    thread = new Thread(() -> host.run(tool, List.of("serve", "--port", "0")));
    thread.start();
    Matcher address = ADDRESS.matcher("");
    while (!address.reset(console.toString(StandardCharsets.UTF_8)).find()) {
      assertTrue(thread.isAlive(), () -> console.toString(StandardCharsets.UTF_8));
      Thread.sleep(50);
    }
    url = URI.create(address.group());
  }

  URI url() {
    return url;
  }

  /** The whole reply. The path is sent as it is written, which no HTTP client would do. */
  String get(String path) throws IOException {
    return send("GET " + path + " HTTP/1.1\r\nHost: " + url.getAuthority());
  }

  String send(String head) throws IOException {
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      String request = head + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
