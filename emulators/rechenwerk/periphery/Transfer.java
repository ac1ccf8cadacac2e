package rechenwerk.periphery;

/**
 * One transfer statement under way. An array passes element by element, in storage order. Any
 * number of transfers may be open, and one that a signal or TERMINATE cuts short is simply dropped.
 * Every method may throw a {@link TransferFailure}, which also ends the transfer.
 */
public sealed interface Transfer {
  /** PUT, DRAW or MOVE from the program. It happens at {@link #close}, so tasks never mix it up. */
  non-sealed interface Output extends Transfer {
    /** Adds the next datum. */
    void write(Value value);
  }

  /** GET, SEE or MOVE into the program. */
  non-sealed interface Input extends Transfer {
    /** The next datum, which has exactly the type asked for. */
    Value read(Value.Type type);
  }

  /** Ends the statement, with the control formats that follow the last datum. */
  void close();
}
