package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.cimic.CimicLine;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.SourceLine;
import rechenwerk.core.TextOutput;
import rechenwerk.pearl.SystemChecker.SystemPart;

/** Takes the files of one run through the phases. */
final class Compiler {
  private final List<SourceFile> files = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private final Wiring wiring = new Wiring();
  private final Linkage linkage = new Linkage(wiring);
  private final List<Checked> checked = new ArrayList<>();

  private record SourceFile(List<SourceLine> lines, Findings findings) {}

  private record Member(SourceFile file, ModuleText text, SystemPart system) {}

  private record Checked(SourceFile file, CheckedModule module) {}

  /** Parses a file, which has at least one line, and checks its system parts. */
  void add(List<SourceLine> lines) {
    SourceFile file = new SourceFile(lines, new Findings());
    files.add(file);
    for (ModuleText text : ModuleParser.parse(lines, file.findings())) {
      SystemPart system = SystemChecker.check(text, file.findings());
      wiring.add(system, file.findings());
      members.add(new Member(file, text, system));
    }
  }

  /** Checks the problem parts, once all system parts are known. */
  void check() {
    for (Member member : members) {
      CheckedModule module =
          BlockChecker.check(member.text(), member.system(), wiring, member.file().findings());
      linkage.compare(module);
      checked.add(new Checked(member.file(), module));
    }
  }

  /** Checks that the modules have what their code needs, or, for a run, all that they use. */
  void requireDefinitions(boolean forRun) {
    if (files.stream().noneMatch(file -> file.findings().hasErrors())) {
      checked.forEach(each -> linkage.requireDefinitions(each.module(), forRun));
    }
  }

  void report(Diagnostics diagnostics) {
    files.forEach(
        file -> file.findings().sorted().forEach(finding -> diagnostics.add(finding.diagnostic())));
  }

  void list(TextOutput output) {
    files.forEach(file -> new Listing(output).print(file.lines(), file.findings().sorted()));
  }

  /**
   * The CIMIC/1 of each module, for a machine whose FIXED has so many bits. There must be no
   * errors.
   */
  List<List<CimicLine>> generate(int wordBits) {
    return checked.stream()
        .map(each -> ModuleGenerator.generate(each.module(), each.file().lines(), wiring, wordBits))
        .toList();
  }
}
