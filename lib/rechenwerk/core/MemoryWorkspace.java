package rechenwerk.core;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A flat folder in memory. Nothing outside it can be read or written. */
public final class MemoryWorkspace implements Workspace {
  private final Map<String, byte[]> files = new HashMap<>();
  private final Map<String, SourceText> origins = new HashMap<>();
  private final SortedMap<String, byte[]> written = new TreeMap<>();

  /** Adds a file with these bytes. */
  public void put(String name, byte[] content) {
    files.put(name, content.clone());
  }

  /** Adds a file whose lines keep their locations, so that diagnostics point to their origin. */
  public void put(String name, SourceText source) {
    files.put(name, source.text().getBytes(StandardCharsets.UTF_8));
    origins.put(name, source);
  }

  /** The files that runs have committed, by name. */
  public SortedMap<String, byte[]> written() {
    return new TreeMap<>(written);
  }

  @Override
  public boolean exists(String name) {
    return files.containsKey(name);
  }

  @Override
  public InputStream open(String name) throws IOException {
    if (!exists(name)) {
      throw new IOException("there is no such file in the workspace");
    }
    return new ByteArrayInputStream(files.get(name));
  }

  @Override
  public Draft create(String name) throws IOException {
    if (!isPlainName(name)) {
      throw new IOException("a name in the workspace has letters, digits, '.', '-' and '_' only");
    }
    return new MemoryDraft(name);
  }

  @Override
  public void delete(String name) {
    files.remove(name);
    written.remove(name);
    origins.remove(name);
  }

  /** There are no folders here, so a folder's name becomes the first part of the file's. */
  @Override
  public String inFolder(String folder, String file) {
    return Workspace.super.inFolder(folder, file).replace('/', '.');
  }

  @Override
  public List<String> list(String folder) {
    String prefix = inFolder(folder, "");
    return files.keySet().stream()
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .sorted()
        .toList();
  }

  @Override
  public SourceMap sourceMap() {
    return this::locate;
  }

  private Location locate(String file, int line) {
    List<SourceLine> lines = origins.containsKey(file) ? origins.get(file).lines() : List.of();
    boolean known = line >= 1 && line <= lines.size();
    return known ? lines.get(line - 1).location() : Location.of(file, line);
  }

  private static boolean isPlainName(String name) {
    return !name.isEmpty()
        && !name.startsWith(".")
        && name.chars()
            .allMatch(each -> Character.isLetterOrDigit(each) || ".-_".indexOf(each) >= 0);
  }

  private final class MemoryDraft implements Draft {
    private final String name;
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();

    MemoryDraft(String name) {
      this.name = name;
    }

    @Override
    public OutputStream stream() {
      return content;
    }

    @Override
    public void commit() {
      byte[] bytes = content.toByteArray();
      files.put(name, bytes);
      written.put(name, bytes);
      origins.remove(name);
    }

    @Override
    public void discard() {
      content.reset();
    }
  }
}
