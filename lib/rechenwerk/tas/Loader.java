package rechenwerk.tas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import rechenwerk.core.Meter;
import rechenwerk.tas.Image.Area;
import rechenwerk.tas.Image.Fragment;
import rechenwerk.tr440.Memory;
import rechenwerk.tr440.Processor;
import rechenwerk.tr440.Register;
import rechenwerk.tr440.Word;

/** Puts an image into memory, and remembers which words hold a preset. */
final class Loader {
  private final Image image;
  private final Memory memory = new Memory();
  private final BitSet presetWords = new BitSet();
  private final List<Fragment> variables = new ArrayList<>();

  Loader(Image image) {
    this.image = image;
    image.areas().forEach(this::load);
  }

  Memory memory() {
    return memory;
  }

  /**
   * Clears the variables that ASP reserved to zero of type 3, except the index cells in use. A half
   * word beside a preset keeps the type of that.
   */
  void clearStorage(Processor processor, Meter meter) {
    long base = processor.get(Register.X);
    long top = base + Math.max(image.declaredIndexCells(), processor.get(Register.U) + 1);
    for (Fragment fragment : variables) {
      meter.spend((fragment.content().size() + 1) / 2);
      IntStream.range(fragment.address(), fragment.end())
          .filter(address -> address < base || address >= top)
          .forEach(this::clear);
    }
  }

  private void clear(int address) {
    int type = presetWords.get(address / 2) ? Word.type(memory.read(address)) : Word.TEXT;
    memory.loadHalf(address, type, 0);
  }

  private void load(Area area) {
    boolean isCode = area.zone() == Zone.B;
    memory.map(
        area.start(),
        area.end(),
        area.zone().isWritable() ? Memory.Access.WRITABLE : Memory.Access.READ_ONLY);
    // A gap in the code is the instruction NULL.
    long filler =
        isCode ? Word.of(Word.INSTRUCTIONS, 0) : image.setting(Setting.Kind.VORBES).orElseThrow();
    for (int address = area.start(); address < area.end(); address += 2) {
      memory.load(address, filler);
    }
    for (Fragment fragment : area.fragments()) {
      if (fragment.content() instanceof Content.Bits bits) {
        for (int index = 0; index < bits.size(); index++) {
          load(fragment.address() + index, bits, index, isCode && bits.isInstruction());
        }
      } else if (area.zone().isWritable() && !area.isLoaders() && fragment.content().size() > 0) {
        variables.add(fragment);
      }
    }
  }

  /** The first preset in a word decides its type (II 4.3.2.3), unless code needs type 2. */
  private void load(int address, Content.Bits bits, int index, boolean isCode) {
    if (!presetWords.get(address / 2)) {
      presetWords.set(address / 2);
      memory.load(address, Word.of(bits.type(), 0));
    }
    int type = isCode ? Word.INSTRUCTIONS : Word.type(memory.read(address));
    memory.loadHalf(address, type, bits.halves().get(index));
  }
}
