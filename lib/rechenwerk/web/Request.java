package rechenwerk.web;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;

/** A cell as the page holds it now, with the reader's edits. */
interface Request extends JSObject {
  @JSProperty
  String getLanguage();

  @JSProperty
  String getName();

  @JSProperty
  String[] getArguments();

  /** What the reader has typed in the playground's field of options. */
  @JSProperty
  String getOptions();

  /** The budget. */
  @JSProperty
  double getSteps();

  @JSProperty
  JSArrayReader<Block> getUsed();

  @JSProperty
  Block getText();

  /** Null if there is none. */
  @JSProperty
  Block getInput();

  @JSProperty
  JSArrayReader<Block> getFiles();

  /** The cell that gives this one its source, or null. */
  @JSProperty
  Request getFrom();

  @JSProperty
  JSArrayReader<Approved> getApproved();

  /** A block of text. */
  interface Block extends JSObject {
    @JSProperty
    String getName();

    @JSProperty
    JSArrayReader<Line> getLines();
  }

  /** A line and where it was written. */
  interface Line extends JSObject {
    @JSProperty
    String getFile();

    @JSProperty
    int getNumber();

    @JSProperty
    String getText();
  }

  /** A panel of the approved result. */
  interface Approved extends JSObject {
    @JSProperty
    String getLabel();

    @JSProperty
    String getText();

    @JSProperty("isPicture")
    boolean isPicture();
  }
}
