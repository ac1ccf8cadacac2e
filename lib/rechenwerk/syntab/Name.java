package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.List;

/**
 * A command's name, a keyword or a label: one element of a name list (4.1.1).
 *
 * @param abbreviation ABKL, the fewest characters that must be given; 0 for all of them
 * @param keyed the control bit B: whether the value is a key, or else a label's connector
 */
record Name(String text, int abbreviation, boolean keyed, int value) {
  static final int LONGEST = 15;
  static final int LONGEST_ABBREVIATION = 7;
  static final int LARGEST_KEY = 255;

  /** What may be typed for it, from the shortest abbreviation to the whole name. */
  List<String> spellings() {
    List<String> spellings = new ArrayList<>();
    for (int length = abbreviation == 0 ? text.length() : abbreviation;
        length <= text.length();
        length++) {
      spellings.add(typed(length));
    }
    return spellings;
  }

  /** The whole name, with its connector if it is a label. */
  String typed() {
    return typed(text.length());
  }

  private String typed(int length) {
    return text.substring(0, length) + (keyed ? "" : String.valueOf((char) value));
  }
}
