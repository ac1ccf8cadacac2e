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
  void define() {
    on(Opcode.GA, address -> deliver(accumulator().plus(viaD(address))));
    on(Opcode.GAB, address -> deliver(accumulator().plus(magnitudeViaD(address))));
    on(Opcode.GAC, address -> replace(address, operand(address).plus(accumulator())));
    on(Opcode.GSB, address -> deliver(accumulator().minus(viaD(address))));
    on(Opcode.GSBB, address -> deliver(accumulator().minus(magnitudeViaD(address))));
    on(Opcode.GSBC, address -> replace(address, operand(address).minus(accumulator())));
    on(Opcode.GSBI, address -> deliver(viaD(address).minus(accumulator())));
    on(Opcode.GSBD, address -> deliver(real(reg.rd).minus(operand(address))));
    on(Opcode.GML, address -> deliver(product(address)));
    on(Opcode.GMLN, address -> deliver(product(address).negated()));
    on(Opcode.GMLA, address -> deliver(real(reg.rh).plus(product(address))));
    on(Opcode.GMAN, address -> deliver(real(reg.rh).minus(product(address))));
    on(Opcode.GDV, address -> divide(accumulator(), operand(address)));
    on(Opcode.GDVI, address -> divide(operand(address), accumulator()));
    on(Opcode.REZ, address -> divide(Real.ONE, operand(address)));
    on(Opcode.AU, address -> deliverUnnormalised(accumulator().plus(viaD(address))));
    on(Opcode.SBU, address -> deliverUnnormalised(accumulator().minus(viaD(address))));
    on(Opcode.DA, address -> deliverPair(pair(reg.ra, reg.rq).plus(pairAt(address))));
    on(Opcode.DSB, address -> deliverPair(pair(reg.ra, reg.rq).minus(pairAt(address))));
    on(Opcode.DML, address -> deliverPair(pair(reg.ra, reg.rq).times(pairAt(address))));
    on(Opcode.MLD, address -> deliverPair(product(address)));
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
