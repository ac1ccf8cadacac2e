package rechenwerk;

import java.util.List;
import rechenwerk.cimic.CimicTool;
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
  private Tools() {}

  /** The registry. A new language is one more entry here. */
  public static ToolRegistry languages() {
    return new ToolRegistry(
        List.of(
            new Stage2Tool(),
            new TimingTool(new Stage2Tool()),
            new Ps440Tool(),
            new TasTool(),
            new GeasmTool(),
            new PearlTool(),
            new CimicTool(),
            new MincalTool(),
            new NovaTool(),
            new SyntabTool()));
  }
}
