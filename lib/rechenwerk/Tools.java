package rechenwerk;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rechenwerk.cimic.CimicTool;
import rechenwerk.core.Tool;
import rechenwerk.core.ToolRegistry;
import rechenwerk.geasm.GeasmTool;
import rechenwerk.mincal.MincalTool;
import rechenwerk.nova.NovaTool;
import rechenwerk.pearl.PearlTool;
import rechenwerk.ps440.Ps440Tool;
import rechenwerk.stage2.Stage2Tool;
import rechenwerk.syntab.SyntabTool;
import rechenwerk.tas.TasTool;
import rechenwerk.timing.TimingTool;

/** Every language that the command line and a cell can name. */
public final class Tools {
  /** The registry, in the order of help. A new language is one more entry here. */
  private enum Language {
    STAGE2(Stage2Tool::new),
    TIMING(() -> new TimingTool(new Stage2Tool())),
    PS440(Ps440Tool::new),
    TAS(TasTool::new),
    GEASM(GeasmTool::new),
    PEARL(PearlTool::new),
    CIMIC(CimicTool::new),
    MINCAL(MincalTool::new),
    NOVA(NovaTool::new),
    SYNTAB(SyntabTool::new);

    private final Supplier<Tool> tool;

    Language(Supplier<Tool> tool) {
      this.tool = tool;
    }
  }

  private Tools() {}

  /** All of them. */
  public static ToolRegistry languages() {
    return new ToolRegistry(
        Stream.of(Language.values()).map(language -> language.tool.get()).toList());
  }

  /** One of them, without the time that it takes to load the others. */
  public static Optional<Tool> language(String name) {
    for (Language language : Language.values()) {
      if (language.name().toLowerCase(Locale.ROOT).equals(name)) {
        return Optional.of(language.tool.get());
      }
    }
    return Optional.empty();
  }
}
