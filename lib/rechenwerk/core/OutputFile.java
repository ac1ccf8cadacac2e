package rechenwerk.core;

import java.io.IOException;
import java.util.Optional;

/** A text file that a tool is writing. It is discarded at the end of the run unless committed. */
public final class OutputFile {
  private final String name;
  private final TextOutput text;

  /** Empty for standard output, which needs no commit. */
  private final Optional<Workspace.Draft> draft;

  private boolean discarded;

  OutputFile(String name, TextOutput text, Optional<Workspace.Draft> draft) {
    this.name = name;
    this.text = text;
    this.draft = draft;
  }

  /** The name under which it was created. */
  public String name() {
    return name;
  }

  /** Takes the content. */
  public TextOutput text() {
    return text;
  }

  /** Replaces any older file of this name with the content, in one move. */
  public void commit() {
    text.flush();
    try {
      if (draft.isPresent()) {
        draft.get().commit();
      }
    } catch (IOException failure) {
      throw unwritable(name, failure.getMessage());
    }
  }

  /** Forgets the content, unless it was committed. The name can then be created again. */
  public void discard() {
    discarded = true;
    if (draft.isPresent()) {
      draft.get().discard();
    }
  }

  boolean isDiscarded() {
    return discarded;
  }

  static Abort unwritable(String name, String reason) {
    return new Abort(Location.of(name), "cannot write the file: " + reason);
  }
}
