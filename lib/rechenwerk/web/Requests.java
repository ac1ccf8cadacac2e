package rechenwerk.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.teavm.jso.core.JSArrayReader;
import rechenwerk.Tools;
import rechenwerk.cell.Job;
import rechenwerk.cell.Panel;
import rechenwerk.cell.PlaygroundOptions;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;
import rechenwerk.core.Tool;

/** Turns the page's objects into those of Java. */
final class Requests {
  private Requests() {}

  static Tool tool(String language) {
    return Tools.language(language).orElseThrow();
  }

  static Job job(Request request) {
    Tool tool = tool(request.getLanguage());
    List<SourceText> used = new ArrayList<>();
    JSArrayReader<Request.Block> blocks = request.getUsed();
    for (int index = 0; index < blocks.getLength(); index++) {
      used.add(text(blocks.get(index)));
    }
    Request.Block input = request.getInput();
    return new Job(
        tool,
        request.getName(),
        Location.of(request.getName()),
        PlaygroundOptions.add(tool.usage(), List.of(request.getArguments()), request.getOptions()),
        used,
        text(request.getText()),
        input == null ? Optional.empty() : Optional.of(text(input)),
        files(request.getFiles()));
  }

  static List<Panel> approved(Request request) {
    List<Panel> panels = new ArrayList<>();
    JSArrayReader<Request.Approved> approved = request.getApproved();
    for (int index = 0; index < approved.getLength(); index++) {
      Request.Approved panel = approved.get(index);
      panels.add(new Panel(panel.getLabel(), panel.getText(), panel.isPicture()));
    }
    return panels;
  }

  private static Map<String, SourceText> files(JSArrayReader<Request.Block> blocks) {
    Map<String, SourceText> files = new HashMap<>();
    for (int index = 0; index < blocks.getLength(); index++) {
      files.put(blocks.get(index).getName(), text(blocks.get(index)));
    }
    return files;
  }

  private static SourceText text(Request.Block block) {
    List<SourceLine> text = new ArrayList<>();
    JSArrayReader<Request.Line> lines = block.getLines();
    for (int index = 0; index < lines.getLength(); index++) {
      Request.Line line = lines.get(index);
      text.add(new SourceLine(Location.of(line.getFile(), line.getNumber()), line.getText()));
    }
    return new SourceText(text);
  }
}
