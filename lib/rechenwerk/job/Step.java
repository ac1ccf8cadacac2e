package rechenwerk.job;

import java.util.List;
import rechenwerk.core.SourceLine;

/** A command of a job, decoded. */
sealed interface Step {
  /** A text that a step reads: a file, or the lines that follow the command. */
  record Source(Name name, List<SourceLine> inline) {}

  /** UEBERSETZE with SPRACHE=PS440. */
  record Compile(Source source, boolean protocol) implements Step {}

  /** UEBERSETZE with SPRACHE=TAS. */
  record Assemble(Source source, Name object, boolean protocol) implements Step {}

  /** MONTIERE. */
  record Link(List<Name> objects, Name program, boolean protocol) implements Step {}

  /** STARTE. */
  record Start(Name program, Source data) implements Step {}

  /** TKOPIERE. */
  record Copy(Source source, Name target, boolean protocol) implements Step {}
}
