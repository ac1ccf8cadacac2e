package rechenwerk.stage2;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import rechenwerk.core.Meter;
import rechenwerk.core.TextOutput;
import rechenwerk.stage2.Step.Piece;
import rechenwerk.stage2.TemplateTree.Node;

/**
 * A shortcut for the bulk of any code generator: consecutive code lines that only put text on
 * channel 3. Function 1 may send them there, or the tree may show that no template can fit them.
 * They are then written in one go from text that is already encoded, without being built or
 * matched.
 */
final class Passage {
  private final byte[][] texts;

  /** The parameter that follows each text but the last. */
  private final int[] parameters;

  /** A filter for the characters that, within a parameter, could make a line match after all. */
  private final long guard;

  private final int fixedSteps;
  private final Step after;

  private Passage(List<Step> lines, long guard) {
    List<byte[]> encoded = new ArrayList<>();
    List<Integer> copied = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int steps = lines.size();
    for (Step line : lines) {
      for (Piece piece : line.pieces()) {
        text.append(piece.characters());
        steps += piece.characters().length();
        if (piece.parameter() != Piece.NO_PARAMETER) {
          encoded.add(text.toString().getBytes(StandardCharsets.UTF_8));
          copied.add(piece.parameter());
          text.setLength(0);
        }
      }
      text.append('\n');
    }
    encoded.add(text.toString().getBytes(StandardCharsets.UTF_8));
    this.texts = encoded.toArray(new byte[0][]);
    this.parameters = new int[copied.size()];
    for (int index = 0; index < parameters.length; index++) {
      parameters[index] = copied.get(index);
    }
    this.guard = guard;
    this.fixedSteps = steps;
    this.after = lines.get(lines.size() - 1).next();
  }

  /** Gives the first step of each passage in the body its shortcut. The tree must be complete. */
  static void markIn(Body body, TemplateTree tree) {
    List<Step> lines = new ArrayList<>();
    long guard = 0;
    for (Step step = body.first(); step != null; step = step.next()) {
      OptionalLong needed = guardFor(step, tree.root());
      if (needed.isPresent()) {
        lines.add(step);
        guard |= needed.getAsLong();
      } else if (!lines.isEmpty()) {
        lines.get(0).setPassage(new Passage(lines, guard));
        lines.clear();
        guard = 0;
      }
    }
  }

  /** Whether the shortcut gives the same as the steps would, for this call. */
  boolean appliesTo(Frame frame) {
    for (int index = 0; guard != 0 && index < parameters.length; index++) {
      if (catches(guard, frame.parameterOrEmpty(parameters[index]))) {
        return false;
      }
    }
    return frame.line().isEmpty();
  }

  void write(Frame frame, TextOutput output, Meter meter) {
    long steps = fixedSteps;
    for (int index = 0; index < parameters.length; index++) {
      Text parameter = frame.parameterOrEmpty(parameters[index]);
      output.print(texts[index]);
      parameter.printTo(output);
      steps += parameter.length();
    }
    output.print(texts[parameters.length]);
    meter.spend(steps);
    frame.resumeAt(after);
  }

  /** The guard under which a step is sure to write its text as a line; empty if there is none. */
  private static OptionalLong guardFor(Step step, Node root) {
    if (step.instruction() instanceof ProcessorFunction.Output output) {
      boolean plain =
          output.destination().channel() == Channels.PUNCH && !output.destination().rewind();
      // A line that may be empty may be a request for formatted output.
      return plain && hasCharacterIn(Text.ANY_CHARACTER, step)
          ? OptionalLong.of(0)
          : OptionalLong.empty();
    }
    if (step.instruction() instanceof Instruction.EndOfLine && step.hasText()) {
      OptionalLong guard = guardAgainstMatching(step.pieces().get(0).characters(), root);
      return guard.isPresent() && !hasCharacterIn(guard.getAsLong(), step)
          ? guard
          : OptionalLong.empty();
    }
    return OptionalLong.empty();
  }

  /**
   * Follows the start of a line until it leaves the tree. A match is then possible only by way of a
   * placeholder passed, and so only if the line has one of the characters that come after those.
   */
  private static OptionalLong guardAgainstMatching(Text start, Node root) {
    long guard = 0;
    Node node = root;
    for (int index = 0; node != null; index++) {
      Node placeholder = node.placeholder();
      if (index == start.length() || placeholder != null && placeholder.macro() != null) {
        return OptionalLong.empty();
      }
      guard |= placeholder == null ? 0 : placeholder.onward();
      node = node.firstLiteral();
      while (node != null && node.character() != start.at(index)) {
        node = node.nextLiteral();
      }
    }
    return OptionalLong.of(guard);
  }

  private static boolean hasCharacterIn(long filter, Step step) {
    for (Piece piece : step.pieces()) {
      if (catches(filter, piece.characters())) {
        return true;
      }
    }
    return false;
  }

  private static boolean catches(long filter, Text text) {
    return text.find(filter, 0) < text.length();
  }
}
