package rechenwerk.core;

import java.io.IOException;

/** A text file that a tool is writing. It is discarded at the end of the run unless committed. */
public final class OutputFile {
  private final String name;
  private final TextOutput text;

  /** Null for standard output, which needs no commit. */
  private final Workspace.Draft draft;

  OutputFile(String name, TextOutput text, Workspace.Draft draft) {
    this.name = name;
    this.text = text;
    this.draft = draft;
  }

  /** Takes the content. */
  public TextOutput text() {
    return text;
  }

  /** Replaces any older file of this name with the content, in one move. */
  public void commit() {
    text.flush();
    try {
      if (draft != null) {
        draft.commit();
      }
    } catch (IOException failure) {
      throw unwritable(name, failure);
    }
  }

  static Abort unwritable(String name, IOException failure) {
    return new Abort(Location.of(name), "cannot write the file: " + failure.getMessage());
  }
}
