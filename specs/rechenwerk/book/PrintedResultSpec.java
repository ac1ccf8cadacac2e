package rechenwerk.book;

import static rechenwerk.book.Notebook.GREETER;
import static rechenwerk.book.Notebook.cell;
import static rechenwerk.book.Notebook.greeting;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a printed result counts as reproduced. */
class PrintedResultSpec {
  private Notebook notebook;

  @BeforeEach
  void start(@TempDir Path folder) {
    notebook = new Notebook(folder);
  }

  /** The cell prints HELLO A, HELLO B and HELLO C. The printed lines start on line 16. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          printed                 | HELLO   A;;  HELLOC     | 0 | ``
          printed                 | HELLO B;HELLO A         | 1 | a.adoc:17: error: printed
          printed                 | HELLO A;HELLO A         | 1 | does not print 'HELLO A'
          printed                 | HELLO                   | 1 | does not print 'HELLO'
          printed                 | hello a                 | 1 | does not print 'hello a'
          printed                 | ;                       | 1 | this printed result is empty
          printed%whole           | HELLO A;HELLO B;HELLO C | 0 | ``
          printed%whole           | HELLO A;HELLO C         | 1 | also prints 'HELLO B'
          printed%whole           | HELLO A;HELLO B         | 1 | also prints 'HELLO C'
          printed,erratum=typo    | HELLO D                 | 0 | ``
          printed,erratum=typo    | HELLO A                 | 1 | a.adoc:15: error: this result
          printed,erratum=""      | HELLO D                 | 1 | an erratum says why
          """)
  void isChecked(String style, String lines, int exit, String message) {
    String printed = "[" + style + ",of=c]\n----\n" + lines.replace(';', '\n') + "\n----\n";
    notebook
        .page("a", cell("c", "", GREETER + "HI A$\nHI B$\nHI C$\n") + printed)
        .file("approved/a/c.approved.txt", "HELLO A\nHELLO B\nHELLO C\n");

    notebook.book("check").expect(exit, message);
  }

  @Test
  void cannotBeApprovedAway() {
    notebook.page("a", greeting("c", "A") + "[printed,of=c]\n----\nHELLO B\n----\n");

    notebook.book("approve").expect(0, "warning: printed result not reproduced");
    notebook.book("check").expect(1, "error: printed result not reproduced");
  }
}
