package rechenwerk.book.print;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Exchanges the fonts in an EPUB. Asciidoctor always packs its own, which lack many signs. */
public final class Epub {
  private static final String ROOT = "EPUB/";
  private static final String PACKAGE = ROOT + "package.opf";
  private static final Pattern OWN_FONTS = Pattern.compile("fonts/.*|styles/epub3-fonts\\.css");

  private Epub() {}

  /** The same book with the fonts that {@code epub3.scss} names, and their licence. */
  public static byte[] withOurFonts(byte[] epub) {
    try {
      Map<String, byte[]> files = unzip(epub);
      String written = new String(files.get(PACKAGE), StandardCharsets.UTF_8);
      Document description = Jsoup.parse(written, Parser.xmlParser());
      Element manifest = description.expectFirst("manifest");
      for (Element item : manifest.select("item")) {
        if (OWN_FONTS.matcher(item.attr("href")).matches()) {
          files.remove(ROOT + item.attr("href"));
          item.remove();
        }
      }
      Fonts.FALLBACKS.forEach(font -> add(font, "font/ttf", manifest, files));
      add(Fonts.LICENCE, "text/plain", manifest, files);
      files.put(PACKAGE, description.outerHtml().getBytes(StandardCharsets.UTF_8));
      return zip(files);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void add(String name, String type, Element manifest, Map<String, byte[]> files) {
    String path = "fonts/" + name;
    manifest.appendElement("item").id(name).attr("href", path).attr("media-type", type);
    files.put(ROOT + path, Fonts.bytes(name));
  }

  private static Map<String, byte[]> unzip(byte[] archive) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    return files;
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(entry(file.getKey(), file.getValue()));
        zip.write(file.getValue());
      }
    }
    return archive.toByteArray();
  }

  /** A reading system knows an EPUB by its first file, which must not be compressed. */
  private static ZipEntry entry(String name, byte[] content) {
    ZipEntry entry = new ZipEntry(name);
    if (name.equals("mimetype")) {
      CRC32 checksum = new CRC32();
      checksum.update(content);
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(content.length);
      entry.setCrc(checksum.getValue());
    }
    return entry;
  }
}
