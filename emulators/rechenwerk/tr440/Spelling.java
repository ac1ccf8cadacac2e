package rechenwerk.tr440;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How TAS writes each specification of page 23, as eight bits. The parts may stand in any order,
 * and a specification without any is written 0.
 */
enum Spelling {
  LIGHTS("digits from 1 to 8, or 0 for none", Choice.anyOf("12345678", 0x80)),
  IR("any of A, Q, D and H, and B for the magnitude", Choice.anyOf("AQDHB", 0x80)),
  LA("any of F, 2, E, 3, V and M, or H or T with at most M", Choice.anyOf("F2E3HTVM", 0x80)),
  LR("a type from 0 to 3 and any of A, Q, D and H", Choice.anyOf("AQDH", 0x20), types()),
  NRM(
      "N, L, F, F4, G or FG",
      List.of(),
      Choice.counting(0x20, "N", "L", "F", "F4", "G").or("FG", 0xC0)),
  RT("two of A, Q, D and H", Choice.anyOf("AQDH", 0x80)),
  ZTR(
      "a type from 0 to 3 with A, Q, D or H, or M, or both",
      Choice.anyOf("M", 0x02),
      types().orNone(),
      Choice.oneOf("AQDH", 0x20).orNone()),
  REGISTER(
      "A, Q, D, H, F, U, B or Y, and L for the left half",
      List.of(),
      Choice.oneOf("AQDH", 0x80).or(Choice.oneOf("FUBY", 0x80).with(0x08)),
      Choice.counting(1, "L", "")),
  SBIT(
      "a bit number from 1 to 48 and A, Q, D or H",
      List.of(),
      Choice.numbers("", 1, Word.BITS, number -> number),
      Choice.counting(0x40, "A", "Q", "D", "H")),
  EXPONENT(
      "an exponent from 0 to 127, with N before a negative one",
      List.of(),
      exponents("", 0).or(exponents("N", Word.OCTAD)).or(exponents("-", Word.OCTAD))),
  ST("a type from 0 to 3 and A, Q, D or H", List.of(), types(), Choice.oneOf("AQDH", 0x20)),
  SH(
      "A, Q, AQ or Z, and any of L, K, R, U and B",
      Stream.concat(Choice.anyOf("LK", 0x20).stream(), Choice.anyOf("RUB", 0x04).stream()).toList(),
      Choice.oneOf("Z", 0x08).orNone(),
      Choice.oneOf("A", 0x80).orNone(),
      Choice.oneOf("Q", 0x40).orNone()),
  SHB("L or R", List.of(), Choice.counting(0x80, "R", "L")),
  TRX(
      "A, Q, D or H, and N to negate",
      Choice.anyOf("N", 0x08),
      Choice.oneOf("AQDH", 0x80).orNone()),
  TXR("any of A, Q, D and H, and N to negate", Choice.anyOf("AQDHN", 0x80)),
  RX(
      "A, Q, D, H or B, then N to subtract and C to store",
      List.of(),
      Choice.oneOf("AQDHB", 0x80).orNone(),
      Choice.oneOf("N", 0x04).orNone(),
      Choice.oneOf("C", 0x01).orNone()),
  US(
      "6, 8 or C, and E for one character or G for all",
      List.of(),
      Choice.oneOf("68C", 0x80),
      Choice.counting(0x10, "E", "G").orNone()),
  ZK(
      "any of B, I, V and R, and a count from 1 to 12",
      Choice.anyOf("BIVR", 0x80),
      Choice.numbers("", 1, 12, number -> number)),
  ZK_REGISTER("D, H or B", List.of(), Choice.oneOf("DHB", 0x20));

  private static final String NOTHING = "0";
  static final int LA_MARK = 0x01;
  private static final int LA_HEXAD_OR_TETRAD = 0x0C;

  private final String advice;
  private final List<Choice> parts;

  /** The choices are printed before the flags. */
  Spelling(String advice, List<Choice> flags, Choice... choices) {
    this.advice = advice;
    this.parts = Stream.concat(Stream.of(choices), flags.stream()).toList();
  }

  private static Choice types() {
    return Choice.counting(0x40, "0", "1", "2", "3");
  }

  private static Choice exponents(String prefix, int inversion) {
    return Choice.numbers(prefix, 0, Byte.MAX_VALUE, number -> number ^ inversion);
  }

  int parse(String text) throws OperandException {
    int bits = 0;
    String rest = text;
    for (Choice part : parts) {
      Choice.Option option = part.longestIn(rest).orElseThrow(() -> refusal(text));
      int start = rest.indexOf(option.text());
      rest = rest.substring(0, start) + rest.substring(start + option.text().length());
      bits |= option.bits();
    }
    boolean nothing = text.equals(NOTHING) && bits == 0;
    if (!(rest.isEmpty() || nothing) || !combines(bits)) {
      throw refusal(text);
    }
    return bits;
  }

  Optional<String> print(int bits) {
    StringBuilder text = new StringBuilder();
    for (Choice part : parts) {
      Optional<Choice.Option> option = part.selectedBy(bits);
      if (option.isEmpty() || !combines(bits)) {
        return Optional.empty();
      }
      text.append(option.get().text());
    }
    return Optional.of(text.length() == 0 ? NOTHING : text.toString());
  }

  /** Whether the parts, each right by itself, may stand together. */
  boolean combines(int bits) {
    return switch (this) {
      case RT -> Integer.bitCount(bits & 0xF0) == 2;
      case LA -> (bits & LA_HEXAD_OR_TETRAD) == 0 || Integer.bitCount(bits & ~LA_MARK) == 1;
      default -> true;
    };
  }

  private OperandException refusal(String text) {
    return new OperandException(text + " is no specification of this instruction; write " + advice);
  }
}
