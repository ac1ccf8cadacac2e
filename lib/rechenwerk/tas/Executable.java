package rechenwerk.tas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.LineReader;
import rechenwerk.core.TextOutput;

/** A linked program (Operatorkörper). Each run starts from a fresh copy of it. */
public final class Executable {
  private final Image image;
  private final Frame.Linked frame;

  private Executable(Image image, Frame.Linked frame) {
    this.image = image;
    this.frame = frame;
  }

  /**
   * Links assemblies that have a module or more each, unless that reports an error. An import may
   * name the first module of an assembly by its key in the map.
   */
  public static Optional<Executable> link(Map<String, Assembly> parts, Diagnostics diagnostics) {
    Map<String, ObjectModule> aliases = new HashMap<>();
    parts.forEach((name, part) -> aliases.put(name, part.modules().get(0)));
    List<ObjectModule> modules =
        parts.values().stream().distinct().flatMap(part -> part.modules().stream()).toList();
    return link(modules, aliases, true, diagnostics);
  }

  static Optional<Executable> link(
      List<ObjectModule> modules,
      Map<String, ObjectModule> aliases,
      boolean needsStart,
      Diagnostics diagnostics) {
    boolean needsFrame = !aliases.containsKey(Frame.NAME) && needsFrame(modules);
    Optional<Frame> frame = needsFrame ? Optional.of(new Frame(diagnostics)) : Optional.empty();
    List<ObjectModule> all = new ArrayList<>(modules);
    frame.map(Frame::module).ifPresent(all::add);
    return new Linker(all, aliases, diagnostics)
        .link(needsStart)
        .map(
            image ->
                new Executable(image, frame.map(own -> own.in(image)).orElse(Frame.Linked.ABSENT)));
  }

  /** Runs the program, with the data as what IOC3 reads. */
  ExitStatus run(Invocation invocation, LineReader data) {
    return new Run(invocation, image, frame, data).start();
  }

  /** Runs it as a step of a job, and says whether the job may go on. */
  public boolean runInJob(Invocation invocation, LineReader data) {
    Run run = new Run(invocation, image, frame, data);
    run.start();
    return !run.endsJob();
  }

  /** Prints the memory map. */
  public void printMap(TextOutput output) {
    new Listing(image, output).printMap();
  }

  Image image() {
    return image;
  }

  /** A program may bring its own module of the frame's name. */
  private static boolean needsFrame(List<ObjectModule> modules) {
    return modules.stream().noneMatch(module -> module.name().text().equals(Frame.NAME))
        && modules.stream()
            .flatMap(module -> module.imports().stream())
            .anyMatch(external -> external.module().text().equals(Frame.NAME));
  }
}
