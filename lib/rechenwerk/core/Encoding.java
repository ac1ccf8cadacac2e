package rechenwerk.core;

/** How the bytes of a text file stand for characters. */
public enum Encoding {
  /** By a byte-order mark, else by the file's first line that is not ASCII. */
  AUTO,
  UTF_8,
  UTF_16LE,
  UTF_16BE,
  WINDOWS_1252
}
