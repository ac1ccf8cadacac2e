package rechenwerk.geasm;

import java.util.List;
import java.util.Locale;
import rechenwerk.core.SourceLine;

/**
 * COPY, MCOPY, SAVE and GETDF (5.3.1). A library is a folder beside the source file, and a member a
 * file in it. A DD name is a file beside the source file. No name can lead anywhere else.
 */
final class FileFunctions {
  private static final String MEMBER_ENDING = ".asm";
  private static final String SAVED_ENDING = ".gdf";

  private final Pass pass;

  /** The library that was named last, as it was typed; at first the source's own folder. */
  private String library = "";

  /** The library that COPY is bound to, as by the DD card MACLIB, once it has named one. */
  private String maclib = "";

  FileFunctions(Pass pass) {
    this.pass = pass;
  }

  void copy(StandardHead function, Token head) {
    Card card = pass.card();
    card.accept(',');
    Token member = name();
    Token named = card.accept(',') ? name() : null;
    if (member.text().isEmpty() || named != null && named.text().isEmpty() || !card.atEnd()) {
      throw head.fault(ErrorKind.PARAMETERS, "takes a member, or a member and a library");
    }
    if (named != null) {
      chooseLibrary(function, named);
    }
    String file = findMember(member);
    pass.deck().insert(file, pass.library().lines(file, member.column()), member);
  }

  void save() {
    String file = savedFile("SYSSAVE");
    List<String> lines = SavedDefinitions.write(pass.tables(), pass.settings());
    pass.deck().count(lines.size());
    pass.saved().put(file, lines);
  }

  void load() {
    int column = pass.card().skipBlanks();
    String file = savedFile("SYSGETD");
    List<String> lines = pass.saved().get(file);
    if (lines == null) {
      lines = pass.library().lines(file, column).stream().map(SourceLine::text).toList();
    }
    pass.deck().count(lines.size());
    new DefinitionLoader(pass, file, column).load(lines);
  }

  private void chooseLibrary(StandardHead function, Token named) {
    if (function == StandardHead.COPY) {
      if (!maclib.isEmpty() && !maclib.equals(named.text())) {
        throw named.fault(ErrorKind.LIBRARY, "is a second library, which only MCOPY can read");
      }
      maclib = named.text();
    }
    library = pass.card().typed(named);
  }

  private String findMember(Token member) {
    String path = (library.isEmpty() ? "" : library + "/") + pass.card().typed(member);
    String folder = pass.deck().source().folder();
    for (String spelling :
        List.of(path, path.toLowerCase(Locale.ROOT), path.toUpperCase(Locale.ROOT))) {
      for (String file : List.of(folder + spelling + MEMBER_ENDING, folder + spelling)) {
        if (pass.library().has(file)) {
          return file;
        }
      }
    }
    String detail = "there is no file " + folder + path + ", with or without " + MEMBER_ENDING;
    throw new Fault(ErrorKind.LIBRARY, member.column(), detail);
  }

  private String savedFile(String usual) {
    pass.card().accept(',');
    String name = name().text();
    if (!pass.card().atEnd()) {
      throw pass.card().fault(ErrorKind.PARAMETERS, "give one name, or none for " + usual);
    }
    return pass.deck().source().folder() + (name.isEmpty() ? usual : name) + SAVED_ENDING;
  }

  private Token name() {
    Token name = pass.card().field();
    if (!name.text().matches("([A-Z0-9@#$][A-Z0-9@#$._-]*)?")) {
      throw name.fault(
          ErrorKind.LIBRARY, "is not a plain name; use letters and digits, and . _ - inside");
    }
    return name;
  }
}
