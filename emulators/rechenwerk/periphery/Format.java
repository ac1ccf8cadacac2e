package rechenwerk.periphery;

import java.util.List;

/** An element of a format list (4-6.3.3, 4-6.5.3.2). A remote format is simply its list. */
public sealed interface Format {
  /** The data formats of GET and PUT. */
  enum Code {
    A,
    B1,
    B3,
    F,
    E,
    D,
    T
  }

  /**
   * A data format such as {@code F(8,2)}.
   *
   * @param decimals {@link #NO_DECIMALS} if only the width is given
   */
  record Data(Code code, int width, int decimals) implements Format {
    /** Stands for a second number that was left out. */
    public static final int NO_DECIMALS = -1;

    @Override
    public String toString() {
      return code + "(" + width + (decimals == NO_DECIMALS ? "" : "," + decimals) + ")";
    }
  }

  /** The control formats of GET and PUT. */
  enum Control implements Format {
    X,
    SKIP,
    PAGE
  }

  /** The formats of DRAW and SEE. All but FRAME and MAP take a datum. */
  enum Graphic implements Format {
    XA,
    YA,
    XR,
    YR,
    XO,
    YO,
    XS,
    YS,
    XI,
    IP,
    BR,
    OM,
    FRAME,
    MAP
  }

  /** One element with a repetition factor, such as {@code (3)F(8)}. The count may be 0. */
  record Repeated(int count, Format element) implements Format {}

  /** A list in brackets. DRAW and SEE go back to the last one when data are left (4-6.5.2). */
  record Group(List<Format> elements) implements Format {
    /** Keeps its own copy of the elements. */
    public Group {
      elements = List.copyOf(elements);
    }
  }
}
