package rechenwerk.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * The named files that a run can see: the disk for the command line, and a few files in memory for
 * a cell. An exception's message says why in words for the user, without the file's name.
 */
public interface Workspace {
  /** A file being written. Until it is committed, an older file of its name stays as it was. */
  interface Draft {
    /** Takes the content. */
    OutputStream stream();

    /** Puts the whole content in place. */
    void commit() throws IOException;

    /** Forgets the content, unless it was committed. */
    void discard();
  }

  /** Whether a file of this name exists. */
  boolean exists(String name);

  /** Opens a file for reading. */
  InputStream open(String name) throws IOException;

  /** Starts a new file, or a replacement for one. */
  Draft create(String name) throws IOException;

  /** Removes a file, if there is one of this name. */
  default void delete(String name) throws IOException {
    throw new IOException("files cannot be deleted here");
  }

  /** Makes a folder, unless it exists. A workspace without real folders has nothing to do. */
  default void makeFolder(String folder) throws IOException {}

  /** The name of a file in a folder. The folder {@code .} is the workspace itself. */
  default String inFolder(String folder, String file) {
    if (folder.equals(".")) {
      return file;
    }
    return folder.endsWith("/") ? folder + file : folder + "/" + file;
  }

  /** The files in a folder, in order and without the folder's name; none if it does not exist. */
  default List<String> list(String folder) throws IOException {
    throw new IOException("folders cannot be listed here");
  }

  /** Whether writing to one name would replace the file of the other. */
  default boolean sameFile(String name, String other) {
    return name.equals(other);
  }

  /** Where the lines of these files were written. */
  default SourceMap sourceMap() {
    return SourceMap.IDENTITY;
  }
}
