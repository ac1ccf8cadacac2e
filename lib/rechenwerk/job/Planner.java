package rechenwerk.job;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Resources;
import rechenwerk.syntab.Activation;
import rechenwerk.syntab.CommandLanguage;
import rechenwerk.syntab.CommandSystem;

/** Decodes the commands of a job into steps. The keys and operands are those of {@code job.syn}. */
final class Planner {
  private static final int UEBERSETZE = 1;
  private static final int MONTIERE = 2;
  private static final int STARTE = 3;
  private static final int TKOPIERE = 4;
  private static final int JOB_CARD = 5;
  private static final int TAS = 1;

  private final Diagnostics diagnostics;
  private final List<Step> steps = new ArrayList<>();
  private final List<Name> objects = new ArrayList<>();
  private CommandText command;

  private Planner(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The steps of all commands that are right. The others are reported. */
  static List<Step> plan(List<CommandText> commands, Diagnostics diagnostics) {
    Planner planner = new Planner(diagnostics);
    CommandSystem system =
        new CommandSystem(CommandLanguage.compile(Resources.text("job/job.syn")))
            .on(UEBERSETZE, planner::translate)
            .on(MONTIERE, planner::link)
            .on(STARTE, planner::start)
            .on(TKOPIERE, planner::copy)
            .on(JOB_CARD, call -> {});
    commands.forEach(command -> planner.decode(command, system));
    return planner.steps;
  }

  private void decode(CommandText next, CommandSystem system) {
    command = next;
    objects.clear();
    system
        .execute(next.text())
        .map(refusal -> next.placeOf(refusal.column()).error(refusal.message()))
        .ifPresent(diagnostics::add);
  }

  private void translate(Activation call) {
    String language = either(call, "sprache", "language");
    if (!call.has(language)) {
      throw call.refuse(language, "the language is missing; add SPRACHE=PS440 or SPRACHE=TAS");
    }
    Step.Source source =
        source(call, either(call, "quelle", "source"), "add QUELLE= with a file's name, or /");
    Name object = result(call, "mo", Name.STANDARD);
    if (call.number(language) == TAS) {
      steps.add(new Step.Assemble(source, object, wantsProtocol(call)));
      return;
    }
    if (!object.is(Name.STANDARD) && !object.is(Name.NONE)) {
      String message = "MO has no effect here: the TAS translation of DPS440 makes the object";
      diagnostics.add(object.place().warning(message));
    }
    steps.add(new Step.Compile(source, wantsProtocol(call)));
  }

  /** Each MO is an activation of its own. */
  private void link(Activation call) {
    Name list = name(call, either(call, "mo", "objects"), Name.STANDARD);
    for (String object : list.text().split("'", -1)) {
      objects.add(new Name(object, list.place()));
    }
    if (call.isLast()) {
      Name program = result(call, either(call, "programm", "name"), Name.STANDARD);
      steps.add(new Step.Link(List.copyOf(objects), program, wantsProtocol(call)));
    }
  }

  private void start(Activation call) {
    Name program = name(call, either(call, "programm", "name"), Name.STANDARD);
    Name data = name(call, "daten", Name.STANDARD);
    steps.add(new Step.Start(program, new Step.Source(data, command.inline())));
  }

  private void copy(Activation call) {
    Step.Source source =
        source(call, either(call, "name", "source"), "add NAME= with a file's name, or /");
    Name target = result(call, either(call, "ziel", "target"), Name.NONE);
    steps.add(new Step.Copy(source, target, wantsProtocol(call) || target.is(Name.NONE)));
  }

  private Step.Source source(Activation call, String operand, String advice) {
    Name name = name(call, operand, Name.NONE);
    if (name.is(Name.NONE) || name.is(Name.STANDARD)) {
      throw call.refuse(operand, "the text is missing; " + advice);
    }
    return new Step.Source(name, command.inline());
  }

  /** The name of something that the step makes. */
  private Name result(Activation call, String operand, String standard) {
    Name name = name(call, operand, standard);
    if (name.text().matches(".*[/\\\\'].*")) {
      throw call.refuse(operand, "expected one name, without slashes or apostrophes");
    }
    return name;
  }

  private Name name(Activation call, String operand, String standard) {
    String text = call.has(operand) ? call.text(operand) : standard;
    return new Name(text, command.placeOf(call.column(operand)));
  }

  /** A specification stands after its label or in its place. */
  private static String either(Activation call, String labelled, String placed) {
    if (call.has(labelled) && call.has(placed)) {
      throw call.refuse(
          labelled, "this is given already, without its label; leave out one of them");
    }
    return call.has(placed) ? placed : labelled;
  }

  private static boolean wantsProtocol(Activation call) {
    return call.number("protokoll") != 0;
  }
}
