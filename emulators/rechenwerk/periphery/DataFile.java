package rechenwerk.periphery;

import java.util.Optional;

/** What a name declared {@code VAL FILE} stands for (4-6.1.1). It starts closed. */
public final class DataFile {
  private final String name;
  private Optional<Link> link = Optional.empty();

  /** A file with the program's name for it. */
  public DataFile(String name) {
    this.name = name;
  }

  /** Ends the life of a declaration (4-6.2.3): the file is closed again, and its records stay. */
  public void abandon() {
    link.ifPresent(Link::abandon);
    link = Optional.empty();
  }

  String name() {
    return name;
  }

  void requireClosed() {
    if (link.isPresent()) {
      throw TransferFailure.error("the file " + name + " is open already; CLOSE it first");
    }
  }

  void tie(Link opened) {
    link = Optional.of(opened);
  }

  /** Closes the file, and gives what it was tied to. */
  Link untie() {
    Link tied = link();
    link = Optional.empty();
    return tied;
  }

  /** The records for GET or PUT. */
  Records characters(Opening.Use use, Position position) {
    if (!(link().opening().layout() instanceof Opening.Alpha)) {
      throw refusal("BASIC", "GET and PUT need ALPHA; use MOVE");
    }
    return access(use, position);
  }

  /** The records for MOVE. */
  Records values(Opening.Use use, Position position) {
    if (!(link().opening().layout() instanceof Opening.Basic)) {
      throw refusal("ALPHA", "MOVE needs BASIC; use GET or PUT");
    }
    return access(use, position);
  }

  /** The failure for data that go past the end of a record. */
  TransferFailure overrun(Opening.Layout layout) {
    String advice =
        layout instanceof Opening.Alpha
            ? "begin the next one with SKIP"
            : "a MOVE takes one record";
    return TransferFailure.error(
        "the data go past the end of a record of " + name + ", which is " + layout + "; " + advice);
  }

  /** Fails if another task has closed the file in the middle of a statement. */
  void requireTiedTo(Link expected) {
    if (link() != expected) {
      throw TransferFailure.error("the file " + name + " was closed during the transfer");
    }
  }

  /** The checks of 4-6.2.4.3.1. */
  private Records access(Opening.Use use, Position position) {
    Opening opening = link().opening();
    if (opening.use() != use && opening.use() != Opening.Use.UPDATE) {
      throw refusal(opening.use().name(), "this statement needs " + use + " or UPDATE");
    }
    if (position instanceof Position.Absolute && opening.access() == Opening.Access.SEQ) {
      throw refusal("SEQ", "POS needs DIR; use ADV");
    }
    return link().access(position);
  }

  private TransferFailure refusal(String property, String need) {
    return TransferFailure.error("the file " + name + " is open as " + property + ", but " + need);
  }

  private Link link() {
    return link.orElseThrow(
        () -> TransferFailure.error("the file " + name + " is not open; CREATE or OPEN it first"));
  }
}
