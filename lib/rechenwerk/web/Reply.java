package rechenwerk.web;

import org.teavm.jso.JSObject;

/** Collects what the worker sends back to the page. */
interface Reply extends JSObject {
  void panel(String label, String text, boolean isPicture);

  void diagnostic(String file, int line, int column, boolean isError, String message);

  void ending(int status, boolean overBudget, boolean agrees);

  /** Takes the place of all else. */
  void failure(String message);

  /** A file, as its bytes in Base64 and as the text that an editor shows. */
  void file(String name, String base64, String text);
}
