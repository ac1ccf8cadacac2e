package rechenwerk.tr440;

/**
 * Page 8: floating-point arithmetic. Each result is the exact one, rounded once. After a type alarm
 * the bits are taken as they are.
 */
final class FloatingPoint extends Family {
  FloatingPoint(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case GA -> deliver(accumulator().plus(viaD(address)));
      case GAB -> deliver(accumulator().plus(magnitudeViaD(address)));
      case GAC -> replace(address, operand(address).plus(accumulator()));
      case GSB -> deliver(accumulator().minus(viaD(address)));
      case GSBB -> deliver(accumulator().minus(magnitudeViaD(address)));
      case GSBC -> replace(address, operand(address).minus(accumulator()));
      case GSBI -> deliver(viaD(address).minus(accumulator()));
      case GSBD -> deliver(real(reg.rd).minus(operand(address)));
      case GML -> deliver(product(address));
      case GMLN -> deliver(product(address).negated());
      case GMLA -> deliver(real(reg.rh).plus(product(address)));
      case GMAN -> deliver(real(reg.rh).minus(product(address)));
      case GDV -> divide(accumulator(), operand(address));
      case GDVI -> divide(operand(address), accumulator());
      case REZ -> divide(Real.ONE, operand(address));
      case AU -> deliverUnnormalised(accumulator().plus(viaD(address)));
      case SBU -> deliverUnnormalised(accumulator().minus(viaD(address)));
      case DA -> deliverPair(pair(reg.ra, reg.rq).plus(pairAt(address)));
      case DSB -> deliverPair(pair(reg.ra, reg.rq).minus(pairAt(address)));
      case DML -> deliverPair(pair(reg.ra, reg.rq).times(pairAt(address)));
      case MLD -> deliverPair(product(address));
      default -> throw stranger(opcode);
    }
  }

  private Real real(long word) {
    return Real.of(alarms.floating(word));
  }

  private Real accumulator() {
    return real(reg.ra);
  }

  private Real operand(int address) {
    return real(operands.load(address));
  }

  private Real viaD(int address) {
    return real(loadD(address));
  }

  private Real magnitudeViaD(int address) {
    return real(Word.magnitude(loadD(address)));
  }

  private Real product(int address) {
    return accumulator().times(viaD(address));
  }

  private Real pair(long high, long low) {
    return Real.of(alarms.number(high), alarms.number(low));
  }

  private Real pairAt(int address) {
    return pair(operands.load(address), operands.load(address + 2));
  }

  private void divide(Real dividend, Real divisor) {
    reg.rd = Word.FLOATING_ZERO;
    if (divisor.isZero()) {
      alarms.divisionByZero();
    } else {
      deliver(dividend.over(divisor));
    }
  }

  private void deliver(Real exact) {
    reg.ra = single(exact, exact.rounded(Real.SINGLE));
  }

  private void deliverUnnormalised(Real exact) {
    reg.ra = single(exact, exact.roundedAt(Real.SINGLE, exact.exponent()));
  }

  private void replace(int address, Real exact) {
    reg.rd = single(exact, exact.rounded(Real.SINGLE));
    operands.store(address, reg.rd);
  }

  private long single(Real exact, Real result) {
    finish(exact, result);
    reg.rq = Word.FLOATING_ZERO;
    return result.highWord();
  }

  private void deliverPair(Real exact) {
    Real result = exact.rounded(Real.DOUBLE);
    finish(exact, result);
    reg.ra = result.highWord();
    reg.rq = result.lowWord();
    reg.fill(Registers.D | Registers.H, Word.FIXED_ZERO);
  }

  private void finish(Real exact, Real result) {
    alarms.exponentInRange(result.exponent());
    reg.set(Register.Y, Real.TETRAD * exact.tetradsTo(result));
  }
}
