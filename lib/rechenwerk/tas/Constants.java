package rechenwerk.tas;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import rechenwerk.core.Limits;
import rechenwerk.tas.Content.Bits;
import rechenwerk.tas.Specification.Subject;
import rechenwerk.tas.Token.Kind;
import rechenwerk.tr440.Floating;
import rechenwerk.tr440.HalfWord;
import rechenwerk.tr440.OperandException;
import rechenwerk.tr440.Word;
import rechenwerk.tr440.Zentralcode;

/** Reads the constants that need no address: numbers, hexadecimal constants and strings. */
final class Constants {
  private static final Pattern FLOATING =
      Pattern.compile("([0-9]{1,100}(\\.[0-9]{0,100})?|\\.[0-9]{1,100})([ED][-+]?[0-9]{1,4})?");
  private static final int HALF_WORD_TETRADS = HalfWord.BITS / Numerals.TETRAD;

  private final Tokens tokens;

  Constants(Tokens tokens) {
    this.tokens = tokens;
  }

  /** One unit, or two for a number of double length. */
  List<Unit> read() {
    Place place = tokens.peek().place();
    boolean signed = tokens.peek().isSign();
    boolean minus = signed && tokens.take().is("-");
    Token token = tokens.peek();
    Subject subject = subjectOf(token, signed);
    tokens.take();
    Specification specification = Specification.read(tokens, subject);
    List<Bits> contents =
        switch (subject) {
          case STRING -> List.of(string(token, specification));
          case HEXADECIMAL -> List.of(hexadecimal(token, specification));
          case NUMBER -> List.of(number(token, minus, specification));
          default -> floating(token, minus, specification);
        };
    Alignment usual = specification.isHalf() ? Alignment.ANY : Alignment.EVEN;
    Zone zone = specification.zoneOr(Zone.K);
    return contents.stream()
        .map(bits -> new Unit(place, zone, specification.alignmentOr(usual), bits))
        .toList();
  }

  /** Bit 1 of a half word, which the specification M sets. */
  static int markOfHalf(boolean marked) {
    return marked ? Word.left(Word.MARK) : 0;
  }

  private static Subject subjectOf(Token token, boolean signed) {
    if (token.is(Kind.NUMBER)) {
      return Numerals.isDecimal(token.text()) ? Subject.NUMBER : Subject.FLOATING;
    }
    if (signed) {
      throw token.unexpected("a decimal number after the sign");
    }
    return switch (token.kind()) {
      case STRING -> Subject.STRING;
      case HEXADECIMAL -> Subject.HEXADECIMAL;
      default -> throw token.unexpected("an instruction or a constant");
    };
  }

  private static Bits number(Token token, boolean minus, Specification specification) {
    long magnitude = Numerals.value(token);
    int type = specification.typeOr(Word.FIXED);
    if (specification.isHalf()) {
      requireAtMost(token, minus ? HalfWord.MASK >> 1 : HalfWord.MASK, "a half word");
      return half(minus ? ~magnitude : magnitude, specification);
    }
    requireAtMost(token, type <= Word.FIXED || minus ? Word.LARGEST : Word.MASK, "a word");
    return word(Word.stored(Word.of(type, minus ? ~magnitude : magnitude)), specification);
  }

  private static void requireAtMost(Token token, long largest, String room) {
    if (Numerals.value(token) > largest) {
      throw token.reject(
          token.quoted() + " is too large for " + room + "; the most is " + Limits.format(largest));
    }
  }

  private static Bits hexadecimal(Token token, Specification specification) {
    long bits = Numerals.value(token);
    int room = specification.isHalf() ? HALF_WORD_TETRADS : 2 * HALF_WORD_TETRADS;
    int spare = room - token.text().length();
    if (spare < 0) {
      throw token.reject("a half word has only 6 hexadecimal digits; remove the H");
    }
    if (specification.isLeftAligned()) {
      bits <<= spare * Numerals.TETRAD;
    }
    return specification.isHalf()
        ? half(bits, specification)
        : word(Word.of(specification.typeOr(Word.INSTRUCTIONS), bits), specification);
  }

  /** The letter D in place of E asks for double length. */
  private static List<Bits> floating(Token token, boolean minus, Specification specification) {
    if (!FLOATING.matcher(token.text()).matches()) {
      throw token.reject(token.quoted() + " is no number; write it as 12, 1.5, 1.5E3 or 1.5D3");
    }
    BigDecimal magnitude = new BigDecimal(token.text().replace('D', 'E'));
    List<Long> words = new ArrayList<>();
    try {
      if (token.text().contains("D")) {
        Floating.Pair pair = Floating.pair(magnitude);
        words.addAll(List.of(pair.high(), pair.low()));
      } else {
        words.add(Floating.single(magnitude));
      }
    } catch (OperandException refusal) {
      throw token.reject(refusal.getMessage());
    }
    return words.stream()
        .map(word -> word(Word.stored(minus ? Word.negated(word) : word), specification))
        .toList();
  }

  private static Bits string(Token token, Specification specification) {
    List<Integer> octads = Octads.ofString(token);
    int step = specification.isHalf() ? Octads.PER_HALF : Octads.PER_WORD;
    int padding = octads.isEmpty() ? step : Math.floorMod(-octads.size(), step);
    octads.addAll(
        specification.isRightAligned() ? 0 : octads.size(),
        Collections.nCopies(padding, Zentralcode.NIL));
    List<Integer> halves = new ArrayList<>();
    for (int index = 0; index < octads.size(); index += Octads.PER_HALF) {
      halves.add((int) Octads.pack(octads, index, Octads.PER_HALF));
    }
    return new Bits(specification.typeOr(Word.TEXT), halves, false);
  }

  private static Bits half(long bits, Specification specification) {
    int half = Word.right(bits) | markOfHalf(specification.isMarked());
    return Bits.half(specification.typeOr(Word.FIXED), half);
  }

  private static Bits word(long word, Specification specification) {
    return Bits.word(specification.isMarked() ? word | Word.MARK : word);
  }
}
