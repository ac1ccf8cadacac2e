package rechenwerk.syntab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The sequence control (Ablaufsteuerung) of section 2: it has a line decoded, checks that its key
 * is allowed, and activates the function. It is for one thread at a time. A handler may itself
 * execute lines, register handlers and replace the tables.
 */
public final class CommandSystem {
  /** A decoder, and the view of it that handlers get. */
  private record Desk(Decoder decoder, Activation activation) {}

  private static final Function<Refusal, Optional<String>> GIVE_UP = refusal -> Optional.empty();

  private final List<Consumer<Activation>> handlers =
      new ArrayList<>(Collections.nCopies(Name.LARGEST_KEY + 1, null));
  private final Deque<Desk> idle = new ArrayDeque<>();
  private final Function<Tables, Decoder> decoders;
  private Tables tables;

  /** A system with these tables and no handlers. */
  public CommandSystem(CommandLanguage language) {
    this(language, tables -> new Decoder(tables, Observer.NONE));
  }

  CommandSystem(CommandLanguage language, Function<Tables, Decoder> decoders) {
    this.tables = language.tables();
    this.decoders = decoders;
  }

  /** Sets the function for a key from 0 to 255. A command whose key has none is refused. */
  public CommandSystem on(int key, Consumer<Activation> handler) {
    if (key < 0 || key > Name.LARGEST_KEY) {
      throw new IllegalArgumentException("a key is from 0 to " + Name.LARGEST_KEY + ", not " + key);
    }
    handlers.set(key, Objects.requireNonNull(handler));
    return this;
  }

  /** Replaces the tables. A line that is being executed ends with the old ones. */
  public void use(CommandLanguage language) {
    tables = language.tables();
  }

  /** Carries out a line, up to its first fault. */
  public Optional<Refusal> execute(String line) {
    return execute(line, GIVE_UP);
  }

  /**
   * Carries out a line, and asks again for a faulty operand.
   *
   * @param corrector returns the characters to take its place, or nothing to give up
   */
  public Optional<Refusal> execute(String line, Function<Refusal, Optional<String>> corrector) {
    Desk desk = idle.poll();
    if (desk == null || desk.decoder().tables() != tables) {
      Decoder decoder = decoders.apply(tables);
      desk = new Desk(decoder, new Activation(decoder));
    }
    try {
      return execute(desk, line, corrector);
    } catch (Objection objection) {
      return Optional.of(objection.refusal());
    } finally {
      idle.push(desk);
    }
  }

  Tables tables() {
    return tables;
  }

  private Optional<Refusal> execute(
      Desk desk, String line, Function<Refusal, Optional<String>> corrector) {
    Decoder decoder = desk.decoder();
    Verdict verdict = decoder.start(line);
    if (decoder.knowsCommand() && handlers.get(decoder.command().key()) == null) {
      String message = "the command " + decoder.command().name() + " is not allowed here";
      return Optional.of(
          new Refusal(NameList.NOT_FOUND, line, decoder.buffer().skipBlanks(0) + 1, message));
    }
    while (true) {
      if (verdict.activates()) {
        handlers.get(decoder.command().key()).accept(desk.activation());
        if (verdict == Verdict.COMPLETE) {
          return Optional.empty();
        }
        verdict = decoder.resume();
      } else {
        Refusal refusal = Explanation.of(decoder);
        Optional<String> answer =
            verdict.isCorrectable() ? corrector.apply(refusal) : Optional.empty();
        if (answer.isEmpty()) {
          return Optional.of(refusal);
        }
        verdict = decoder.correct(answer.get());
      }
    }
  }
}
