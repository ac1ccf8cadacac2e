package rechenwerk.nova;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;

/** Calls the {@code nova} tool on a tape named {@code test.ab}. */
final class Operator {
  final MemoryWorkspace files = new MemoryWorkspace();
  private String input = "";

  Operator(byte[] tape) {
    files.put("test.ab", tape);
  }

  static Operator of(String program) {
    return new Operator(Tape.assembled(program));
  }

  static Operator of(int... words) {
    return new Operator(Tape.of(words));
  }

  Operator typing(String text) {
    input = text;
    return this;
  }

  Operator with(String name, byte[] content) {
    files.put(name, content);
    return this;
  }

  Transcript run(String... options) {
    return call("run", options);
  }

  Transcript call(String command, String... options) {
    List<String> arguments = new ArrayList<>(List.of(command, "test.ab"));
    arguments.addAll(List.of(options));
    return Transcript.of(new NovaTool(), files, input, arguments);
  }
}
