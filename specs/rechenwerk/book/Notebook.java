package rechenwerk.book;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rechenwerk.Tools;
import rechenwerk.Transcript;
import rechenwerk.core.Encoding;
import rechenwerk.disk.DiskWorkspace;

/** A user's notebook in a temporary folder, and the {@code book} tool run within it. */
record Notebook(Path root) {
  /** Definitions under which {@code HI X} prints {@code HELLO X}; four lines. */
  static final String GREETER = "$?$!0 (+-*/)\nHI ?$\nHELLO !10$\n$$\n";

  /** A cell and a blank line. Its opening delimiter is its second line. */
  static String cell(String id, String attributes, String source) {
    return "[source#" + id + "%run,stage2" + attributes + "]\n----\n" + source + "----\n\n";
  }

  static String block(String id, String attributes, String text) {
    return "[source#" + id + ",stage2" + attributes + "]\n----\n" + text + "----\n\n";
  }

  /** A cell of nine lines that prints {@code HELLO} and the name. */
  static String greeting(String id, String name) {
    return cell(id, "", GREETER + "HI " + name + "$\n");
  }

  /** Writes {@code chapters/NAME.adoc}. The text starts on line 3, after a title. */
  Notebook page(String name, String text) {
    return file("chapters/" + name + ".adoc", "= Title of " + name + "\n\n" + text);
  }

  Notebook file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Notebook file(String name, byte[] bytes) {
    try {
      Files.createDirectories(root.resolve(name).getParent());
      Files.write(root.resolve(name), bytes);
      return this;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Notebook approved() {
    book("approve").expect(0);
    return this;
  }

  String read(String name) {
    try {
      return Files.readString(root.resolve(name));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  List<String> filesUnder(String folder) {
    return new BookFolder(root, ".", Encoding.AUTO).filesUnder(folder);
  }

  Transcript book(String... arguments) {
    return Transcript.of(
        new BookTool(Tools.languages(), root), new DiskWorkspace(root), "", List.of(arguments));
  }
}
