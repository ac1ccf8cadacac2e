package rechenwerk.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The form of messages. */
class DiagnosticSpec {
  @Test
  void putsTheCaretUnderTheColumnAtAnyTabWidth() {
    SourceLine line = new SourceLine(Location.of("a.s2", 3), "\t𝄞 x");
    assertEquals("a.s2:3:4: warning: why\n\t𝄞 x\n\t  ^\n", line.warning(4, "why").render());
  }

  @Test
  void showsOnlyTheNeighbourhoodOfALongLine() {
    String text = "a".repeat(500) + "X" + "b".repeat(500);
    List<String> lines =
        new SourceLine(Location.of("f", 1), text).error(501, "why").render().lines().toList();
    assertEquals("..." + "a".repeat(60) + "X" + "b".repeat(59) + "...", lines.get(1));
    assertEquals(lines.get(1).indexOf('X'), lines.get(2).indexOf('^'));
  }

  @Test
  void showsControlCharactersThatATerminalWouldObey() {
    SourceLine line = new SourceLine(Location.of("f", 1), "\u001b[32m\u009bX");
    assertEquals(
        "f:1:7: error: not '␈'\n␛[32m\ufffdX\n      ^\n", line.error(7, "not '\b'").render());
  }

  @Test
  void leavesOutWhatItDoesNotKnow() {
    assertEquals("f: error: why\n", Diagnostic.error(Location.of("f"), "why").render());
    assertEquals("f:2: error: why\n", Diagnostic.error(Location.of("f", 2), "why").render());
  }

  @Test
  void countsWhatItDoesNotShowAndStillFails() {
    Diagnostics diagnostics = new Diagnostics();
    for (int line = 1; line <= Limits.DIAGNOSTICS + 1; line++) {
      diagnostics.add(Diagnostic.warning(Location.of("f", line), "why"));
    }
    assertFalse(diagnostics.hasErrors());
    diagnostics.add(Diagnostic.error(Location.of("f", 2_000), "why"));

    assertTrue(diagnostics.hasErrors());
    assertEquals(
        "f:1001: warning: further messages from here on are not shown: 2\n",
        diagnostics.list().get(Limits.DIAGNOSTICS).render());
  }
}
