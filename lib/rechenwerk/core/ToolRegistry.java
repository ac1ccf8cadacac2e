package rechenwerk.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tools by name, in the order in which help lists them. */
public record ToolRegistry(List<Tool> tools) {
  /** Keeps its own copy of the list. */
  public ToolRegistry {
    tools = List.copyOf(tools);
  }

  /** The tool of this name. */
  public Optional<Tool> find(String name) {
    for (Tool tool : tools) {
      if (tool.usage().name().equals(name)) {
        return Optional.of(tool);
      }
    }
    return Optional.empty();
  }

  /** All names, separated by commas, for a message. */
  public String names() {
    return String.join(", ", tools.stream().map(tool -> tool.usage().name()).toList());
  }

  /** This registry with one more tool. */
  public ToolRegistry with(Tool tool) {
    List<Tool> all = new ArrayList<>(tools);
    all.add(tool);
    return new ToolRegistry(all);
  }
}
