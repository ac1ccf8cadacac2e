package rechenwerk.cimic;

import java.util.List;
import rechenwerk.periphery.Format;

/** Something that a line declares. */
sealed interface Symbol permits Space, Unit, Symbol.Label, Symbol.FormatList {
  String name();

  CimicLine line();

  /** The name for the messages of a run: without the number of an inner block, as in F.B2. */
  default String shownName() {
    return name().replaceFirst("\\.B\\d+$", "");
  }

  /** A place among the instructions of its task or procedure. */
  record Label(String name, CimicLine line, int place) implements Symbol {}

  /** The elements between FORMAT and ENDFORMAT. */
  record FormatList(String name, CimicLine line, List<Format> elements) implements Symbol {}
}
