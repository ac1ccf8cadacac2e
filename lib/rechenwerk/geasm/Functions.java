package rechenwerk.geasm;

import java.util.Map;
import java.util.TreeMap;

/** The functions that definitions can name: those built in, and a user's, which go first. */
record Functions(Map<String, EndFunction> ends, Map<String, Head> heads) {
  /** 4.2 and 4.3. */
  private static final int CODE_LENGTH = 4;

  static Functions standard() {
    Functions functions = new Functions(new TreeMap<>(), new TreeMap<>());
    for (StandardEnd end : StandardEnd.values()) {
      functions.ends.put(end.name(), end);
    }
    for (StandardHead head : StandardHead.values()) {
      functions.heads.put(head.code(), head);
    }
    return functions;
  }

  Functions withEnd(String code, EndFunction function) {
    Map<String, EndFunction> more = new TreeMap<>(ends);
    more.put(checked(code), function);
    return new Functions(more, heads);
  }

  Functions withHead(String code, HeadFunction function) {
    Map<String, Head> more = new TreeMap<>(heads);
    more.put(checked(code), new Head.Own(code, function));
    return new Functions(ends, more);
  }

  EndFunction end(Token code) {
    return find(ends, code, ErrorKind.UNKNOWN_END_FUNCTION);
  }

  Head head(Token code) {
    return find(heads, code, ErrorKind.UNKNOWN_HEAD_FUNCTION);
  }

  private static <T> T find(Map<String, T> known, Token code, ErrorKind unknown) {
    if (!known.containsKey(code.text())) {
      throw code.fault(unknown, "is none of " + String.join(", ", known.keySet()));
    }
    return known.get(code.text());
  }

  private static String checked(String code) {
    if (code.length() > CODE_LENGTH || !code.matches("[A-Z][A-Z0-9]*")) {
      throw new IllegalArgumentException(
          "a function's code has one to four capital letters or digits, a letter first: " + code);
    }
    return code;
  }
}
