package rechenwerk.book;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Java's optimising compiler. Left alone it does a third of a build's work, on JRuby and the
 * languages, which end before that pays. Only an emulator runs long enough to need it.
 */
final class Optimiser {
  static final List<String> EMULATORS = List.of("mincal", "nova", "periphery", "process", "tr440");

  /** HotSpot's compiler directives. The first that matches a method holds. */
  private static final String DIRECTIVES =
      EMULATORS.stream()
          .map(emulator -> "{match: \"rechenwerk/" + emulator + "/*.*\", c2: {Exclude: false}},")
          .collect(Collectors.joining("", "[", "{match: \"*.*\", c2: {Exclude: true}}]"));

  private Optimiser() {}

  /** Keeps it to the emulators from now on. Where Java does not allow that, only time is lost. */
  static void keepToEmulators() {
    try {
      Path file = Files.createTempFile("rechenwerk", ".directives");
      try {
        addDirectives(Files.writeString(file, DIRECTIVES));
      } finally {
        Files.delete(file);
      }
    } catch (IOException | JMException unavailable) {
      // The compiler then works as usual.
    }
  }

  /** As {@code jcmd Compiler.directives_add} does; Java has no other way once it runs. */
  private static void addDirectives(Path file) throws JMException {
    ManagementFactory.getPlatformMBeanServer()
        .invoke(
            new ObjectName("com.sun.management:type=DiagnosticCommand"),
            "compilerDirectivesAdd",
            new Object[] {new String[] {'"' + file.toString() + '"'}},
            new String[] {String[].class.getName()});
  }
}
