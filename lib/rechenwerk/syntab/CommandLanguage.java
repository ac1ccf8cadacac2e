package rechenwerk.syntab;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import rechenwerk.core.Abort;
import rechenwerk.core.Budget;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Encoding;
import rechenwerk.core.LineReader;
import rechenwerk.core.Location;
import rechenwerk.core.Meter;
import rechenwerk.core.SourceText;

/** The tables of a command language. They never change, so threads may share them. */
public final class CommandLanguage {
  private final Tables tables;
  private final List<Diagnostic> warnings;

  private CommandLanguage(Tables tables, List<Diagnostic> warnings) {
    this.tables = tables;
    this.warnings = warnings;
  }

  /**
   * Generates the tables from a definition in the notation of {@code syntab}.
   *
   * @throws IllegalArgumentException if it has errors; the message shows them all
   */
  public static CommandLanguage compile(String definition) {
    String name = "definition";
    InputStream bytes = new ByteArrayInputStream(definition.getBytes(StandardCharsets.UTF_8));
    Diagnostics diagnostics = new Diagnostics();
    Optional<Tables> tables = Optional.empty();
    try {
      SourceText source = SourceText.read(new LineReader(name, bytes, Encoding.UTF_8));
      tables =
          DefinitionReader.read(
              source, Location.of(name), diagnostics, new Meter(Budget.UNLIMITED));
    } catch (Abort unreadable) {
      diagnostics.add(unreadable.diagnostic(Location.of(name)));
    }
    if (tables.isEmpty()) {
      throw new IllegalArgumentException(
          diagnostics.list().stream().map(Diagnostic::render).collect(Collectors.joining()));
    }
    return new CommandLanguage(tables.get(), diagnostics.list());
  }

  static CommandLanguage of(Tables tables) {
    return new CommandLanguage(tables, List.of());
  }

  /** Hidden names, and operands that can never be reached or that overlap. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  Tables tables() {
    return tables;
  }
}
