package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;

/** Finds slips in a block's attributes that would leave an example unchecked without a word. */
final class AttributeCheck {
  private static final List<String> OF_CELLS = List.of("%fails", "args", "files", "from", "input");
  private static final List<String> OF_PRINTED = List.of("%whole", "erratum", "of", "source");

  /** Our attributes for any listing, and those that Asciidoctor itself knows on one. */
  private static final Pattern OF_LISTINGS =
      Pattern.compile(
          "%hidden|%run|uses|%linenums|%nowrap|attribute_entries|caption|cloaked-context|highlight"
              + "|id|indent|language|linenums|reftext|role|start|style|subs|tabsize|title|"
              + LineMarks.ATTRIBUTE);

  private AttributeCheck() {}

  static List<Diagnostic> of(BlockSlot slot, Location location) {
    Attributes attributes = slot.attributes();
    boolean runs = attributes.hasOption("run");
    boolean ours = runs || slot.isPrinted();
    List<Diagnostic> problems = new ArrayList<>();
    for (String name : attributes.names()) {
      String quoted = Diagnostic.quote(name);
      if (OF_CELLS.contains(name) && !runs || name.equals("run")) {
        problems.add(Diagnostic.error(location, quoted + " has no effect without %run"));
      } else if (OF_PRINTED.contains(name) && !slot.isPrinted()) {
        problems.add(
            Diagnostic.error(location, quoted + " belongs to a block like [printed,of=name]"));
      } else if ((ours || name.startsWith("%")) && !isKnown(name)) {
        problems.add(Diagnostic.warning(location, "unknown attribute " + quoted));
      }
    }
    return problems;
  }

  private static boolean isKnown(String name) {
    return OF_CELLS.contains(name)
        || OF_PRINTED.contains(name)
        || OF_LISTINGS.matcher(name).matches();
  }
}
