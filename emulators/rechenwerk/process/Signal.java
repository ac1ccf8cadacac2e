package rechenwerk.process;

/** What an instruction that cannot be carried out raises (2-3.2.3). */
public enum Signal {
  OVERFLOW,
  ENDFILE,
  ERROR;

  Fault because(String reason) {
    return new Fault(this, reason);
  }
}
