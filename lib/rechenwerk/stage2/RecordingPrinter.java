package rechenwerk.stage2;

import java.util.Optional;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;

/**
 * Channel 4 in the report's dialect, which can be rewound and read back, even onto itself (2.3.2.6
 * c.2). Reading sees what was printed before the rewind, so such a copy ends.
 */
final class RecordingPrinter implements Channel {
  /** Past this the record is given up, so that a long run can still stream to channel 4. */
  private static final int RECORD_CHARACTERS = 1_000_000;

  private static final int NOT_REWOUND = -1;

  private final Channel paper;

  private Tape record = emptyRecord();

  private int readable = NOT_REWOUND;
  private boolean justRewound;
  private long characters;

  RecordingPrinter(Channel paper) {
    this.paper = paper;
  }

  @Override
  public Optional<Text> read() {
    if (readable == NOT_REWOUND) {
      throw new Fault(ErrorKind.CHANNEL, "channel 4 must be rewound before it is read");
    }
    if (characters > RECORD_CHARACTERS) {
      throw new Fault(
          ErrorKind.CHANNEL,
          "channel 4 is past the limit of "
              + Limits.format(RECORD_CHARACTERS)
              + " characters that can be read back; use channel 2, or 5 to 9");
    }
    justRewound = false;
    return record.position() < readable ? record.read() : Optional.empty();
  }

  @Override
  public Location location() {
    return record.location();
  }

  @Override
  public void write(Text line) {
    if (justRewound) {
      justRewound = false;
      readable = NOT_REWOUND;
      characters = 0;
      record = emptyRecord();
      paper.rewind();
    }
    paper.write(line);
    characters += line.length() + 1;
    if (characters <= RECORD_CHARACTERS) {
      record.append(line);
    }
  }

  @Override
  public void rewind() {
    record.rewind();
    readable = record.size();
    justRewound = true;
  }

  /** It has storage of its own, because it must take the traceback of an overflow. */
  private static Tape emptyRecord() {
    return new Tape("channel 4", new Storage());
  }
}
