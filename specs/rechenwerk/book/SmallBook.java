package rechenwerk.book;

import static rechenwerk.book.Notebook.GREETER;
import static rechenwerk.book.Notebook.cell;
import static rechenwerk.book.Notebook.greeting;

import java.nio.file.Path;

/** A book with one of each thing that a PDF or an EPUB could lose. Its pages share their ids. */
final class SmallBook {
  static final String SIGNS = "∧∨≦≧⏨⟨⟩";
  static final String WIDE = "0123456789".repeat(13) + "END";
  static final String WIDER = "abcdefghij".repeat(30) + "END";

  private static final String DRAWING =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="200" height="40">
      <text x="5" y="20" font-family="sans-serif">Drawn ≠ typed</text>
      </svg>
      """;

  private static final String FIRST =
      """
      xref:second.adoc#same[To the cell], xref:second.adoc#_shared[], [<<same,back>>],
      xref:../last.adoc#spot[to the spot], and not \\<<this>> or <<(that)>>.

      A german:Keller[stack | cellar] is in <<knuth>>, <<waite>> and the xref:../glossary.adoc[].

      image::drawing.svg[A drawing]

      == Shared

      [printed,of=same,source="2.3",erratum="A slip of the typist."]
      ----
      HELLO FIRTS
      ----

      [source,pearl]
      ----
      IF A < 1 THEN /* <b> & */ B = 2;
          GOTO   *L*;
      ----

      [source,pearl]
      ----
      MODEND; <1>
      ----
      <1> The end.

      [bibliography]
      * [[[knuth]]] A book.
      * [[[waite,W70]]] A paper.

      """;

  private static final String PRINTED =
      "[printed,of=same,source=\"2.4\"]\n----\nHELLO SECOND\n----\n\n";

  private SmallBook() {}

  static Notebook in(Path root) {
    String odd = "HI <b>&\u0007" + SIGNS + "$\nHI " + WIDE + "$\n";
    return new Notebook(root)
        .page("index", "See xref:a-part/first.adoc[].\n")
        .page("a-part/index", "Opening.\n")
        .page("a-part/first", FIRST + greeting("same", "FIRST"))
        .page(
            "a-part/second",
            "== Shared\n\n"
                + greeting("same", "SECOND")
                + PRINTED
                + cell("odd", "", GREETER + odd)
                + cell("tree", ",args=\"--tree tree.svg\"", GREETER))
        .file("chapters/a-part/drawing.svg", DRAWING)
        .file("chapters/last.adoc", "No [[spot]]title, and 漢.\n\n----\n" + WIDER + "\n----\n")
        .approved();
  }
}
