package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.color.SetNonStrokingColorN;
import org.apache.pdfbox.contentstream.operator.color.SetNonStrokingColorSpace;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDNamedDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;
import rechenwerk.book.print.Fonts;
import rechenwerk.core.Encoding;

/** The PDF of a small book, as PDFBox reads it. */
class PdfSpec {
  private static final String FILE = OutputFormat.PDF.file();

  /** The last third of its colour in {@code theme.yml}. */
  private static final int KEYWORD_BLUE = 0x87;

  private static Transcript build;
  private static PDDocument pdf;
  private static String text;

  @BeforeAll
  static void build(@TempDir Path root) throws IOException {

    build = SmallBook.in(root).book("build", "--format", "pdf").expect(0);
    pdf = Loader.loadPDF(Files.readAllBytes(root.resolve(FILE)));
    text = new PDFTextStripper().getText(pdf);
  }

  @AfterAll
  static void close() throws IOException {
    pdf.close();
  }

  @Test
  void pagesAreChaptersAndFoldersAreParts() {
    assertEquals(
        "Title of index, Table of Contents, Title of index, Title of a-part/index (Introduction,"
            + " Title of a-part/first (Shared), Title of a-part/second (Shared)), last, Glossary of"
            + " German terms, Printed results and errata (Errata: Title of a-part/index)",
        outlineOf(pdf.getDocumentCatalog().getDocumentOutline()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HELLO FIRST",
        "HELLO <b>&" + SmallBook.SIGNS,
        "Drawn ≠ typed",
        "agrees with the report",
        "As printed in 2.4",
        "Erratum: the report prints this in 2.3",
        "2.3, same: A slip of the typist.",
        "See Title of a-part/first.",
        "A Keller is in [knuth], [W70] and the Glossary of German terms.",
        "[W70] A paper.",
        "Keller stack | cellar Title of a-part/index: Title of",
        "IF A < 1 THEN /* <b> & */ B = 2;",
        "GOTO   *L*;",
        "MODEND; ①",
        "To the cell, Shared, [back], to the spot, and not <<this>> or <<(that)>>."
      })
  void itShows(String words) {
    assertTrue(text.contains(words), text);
  }

  @Test
  void aReferenceLeadsToItsOwnPageAmongThoseWithTheSameId() throws IOException {
    List<String> targets = new ArrayList<>();
    int first = 0;
    while (!textOfPage(first).contains("To the cell")) {
      first++;
    }
    for (PDAnnotation link : pdf.getPage(first).getAnnotations().subList(0, 7)) {
      PDNamedDestination name = (PDNamedDestination) ((PDAnnotationLink) link).getDestination();
      int page = pdf.getDocumentCatalog().findNamedDestinationPage(name).retrievePageNumber();
      targets.add(textOfPage(page).lines().findFirst().orElseThrow());
    }
    assertEquals(
        List.of(
            "Title of a-part/second",
            "Title of a-part/second",
            "Title of a-part/first",
            "last",
            "Title of a-part/first",
            "Title of a-part/first",
            "Glossary of German terms"),
        targets);
  }

  @Test
  void aKeywordHasItsColour() throws IOException {
    Map<Integer, StringBuilder> byColour = new HashMap<>();
    PDFTextStripper stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition glyph) {
            float blue = getGraphicsState().getNonStrokingColor().getComponents()[2];
            byColour
                .computeIfAbsent(Math.round(blue * 0xFF), first -> new StringBuilder())
                .append(glyph.getUnicode());
          }
        };
    stripper.addOperator(new SetNonStrokingColorSpace(stripper));
    stripper.addOperator(new SetNonStrokingColorN(stripper));
    stripper.getText(pdf);

    assertEquals("IFTHENGOTO", byColour.get(KEYWORD_BLUE).toString());
  }

  @Test
  void aWideListingShrinksAndAWiderOneWraps() throws IOException {
    List<Float> rightEdges = new ArrayList<>();
    new PDFTextStripper() {
      @Override
      protected void processTextPosition(TextPosition glyph) {
        rightEdges.add(glyph.getEndX() / glyph.getPageWidth());
      }
    }.getText(pdf);

    assertTrue(text.contains("HELLO " + SmallBook.WIDE), text);
    assertTrue(text.replaceAll("\\s", "").contains(SmallBook.WIDER), text);
    assertTrue(Collections.max(rightEdges) < 0.91, "text runs into the margin");
  }

  @Test
  void aCharacterThatNoFontHasIsTheOnlyWarning() {
    assertEquals(
        "chapters/last.adoc:1: warning: the book's fonts lack 漢 (U+6F22), so it may show as a box;"
            + " use another character\n",
        build.err());
  }

  @Test
  void aFailedBuildLeavesTheOldFile(@TempDir Path root) {
    Notebook failing = new Notebook(root).file(FILE, "old").page("a", Notebook.greeting("c", "X"));
    failing.book("build", "--format", "pdf").expect(1, "has no approved output");
    failing.page("a", "ifdef::backend-pdf[]\ninclude::absent.adoc[]\nendif::[]\n");
    failing.book("build", "--format", "pdf").expect(1, "chapters/a.adoc:4", "cannot include");

    assertEquals("old", failing.read(FILE));
    assertEquals(List.of("book.pdf"), failing.filesUnder("build"));
  }

  @Test
  void theFontsHaveEveryCharacterOfThisBook() {
    BookFolder book = ThisBook.FOLDER;
    Fonts fonts = new Fonts();
    for (String top : List.of(BookFolder.CHAPTERS, BookFolder.APPROVED)) {
      for (String name : book.filesUnder(top)) {
        String content = book.read(top + "/" + name, Encoding.AUTO).text();
        assertEquals(
            List.of(), fonts.missingIn(content).mapToObj(Character::toString).toList(), name);
      }
    }
  }

  private static String textOfPage(int index) throws IOException {
    PDFTextStripper stripper = new PDFTextStripper();
    stripper.setStartPage(index + 1);
    stripper.setEndPage(index + 1);
    return stripper.getText(pdf);
  }

  private static String outlineOf(PDOutlineNode node) {
    List<String> entries = new ArrayList<>();
    node.children()
        .forEach(
            child ->
                entries.add(
                    child.getTitle() + (child.hasChildren() ? " (" + outlineOf(child) + ")" : "")));
    return String.join(", ", entries);
  }
}
