package rechenwerk.syntab;

import java.util.List;

/** An operand description (4.2.1): a view of its words in the table, with the operand's name. */
final class Description {
  private static final int STW = 0;
  private static final int POS1 = 1;
  private static final int POS2 = 2;
  private static final int BEZTAB = 3;
  private static final int OPTYP = 4;

  private final short[] table;
  private final int address;
  private final Operand source;

  /** Packs an operand at an address, with its keywords and then its labels behind it. */
  Description(short[] table, int address, Operand source) {
    this.table = table;
    this.address = address;
    this.source = source;
    table[address + STW] = (short) source.standard().orElse(Operand.NO_DEFAULT);
    table[address + POS1] = (short) source.position();
    int free = address + fields(source);
    if (source.type() == ValueType.KENNWORT) {
      free = packList(POS2, source.keywords(), free);
    } else if (source.type() != ValueType.ZAHL) {
      table[address + POS2] = (short) source.extent();
    }
    if (source.isExtended()) {
      packList(BEZTAB, source.labels(), free);
      table[address + OPTYP] = (short) source.type().code();
    }
  }

  /** The words that an operand takes, with its name lists. */
  static int size(Operand operand) {
    int keywords =
        operand.type() == ValueType.KENNWORT ? NameList.pack(operand.keywords()).length : 0;
    int labels = operand.isExtended() ? NameList.pack(operand.labels()).length : 0;
    return fields(operand) + keywords + labels;
  }

  int address() {
    return address;
  }

  Operand source() {
    return source;
  }

  String name() {
    return source.name();
  }

  ValueType type() {
    return source.type();
  }

  /** STW. */
  short standard() {
    return table[address + STW];
  }

  /** POSZ, POSW, POSA or POSK. */
  int position() {
    return table[address + POS1];
  }

  /** MAXL, POSB or KWTAB. */
  int extent() {
    return table[address + POS2];
  }

  /** The key of the keyword from start to end, or {@link NameList#NOT_FOUND}. */
  int findKeyword(Buffer buffer, int start, int end) {
    return NameList.find(table, extent(), buffer, start, end);
  }

  boolean hasLabel(Buffer buffer, int start, int end) {
    return NameList.find(table, table[address + BEZTAB], buffer, start, end) != NameList.NOT_FOUND;
  }

  List<Name> keywords() {
    return type() == ValueType.KENNWORT ? NameList.unpack(table, extent()) : List.of();
  }

  List<Name> labels() {
    return source.isExtended() ? NameList.unpack(table, table[address + BEZTAB]) : List.of();
  }

  private static int fields(Operand operand) {
    if (operand.isExtended()) {
      return OPTYP + 1;
    }
    return (operand.type() == ValueType.ZAHL ? POS1 : POS2) + 1;
  }

  private int packList(int field, List<Name> names, int free) {
    short[] list = NameList.pack(names);
    System.arraycopy(list, 0, table, free, list.length);
    table[address + field] = (short) free;
    return free + list.length;
  }
}
