package rechenwerk.mincal;

import java.util.List;

/** The instruction set: every operation that the report uses, and a test of the link. */
enum Operation {
  LD(Form.COMBINE, Type.BYTES, Type.D, Type.G),
  ST(Form.STORE, Type.BYTES, Type.D, Type.G),
  AD(Form.COMBINE, Type.BYTES, Type.D, Type.G),
  SB(Form.COMBINE, Type.BYTES, Type.D, Type.G),
  AN(Form.COMBINE, Type.BYTES, Type.D),
  OR(Form.COMBINE, Type.BYTES, Type.D),
  EO(Form.COMBINE, Type.BYTES, Type.D),
  MP(Form.ACCUMULATE, Type.D, Type.G),
  DV(Form.ACCUMULATE, Type.D, Type.G),
  PO(Form.ACCUMULATE, Type.G),
  AB(Form.BARE, Type.BYTES),
  IT(Form.BARE, Type.BYTES),
  SLO(Form.SHIFT, Type.BYTES),
  SRO(Form.SHIFT, Type.BYTES),
  SLC(Form.SHIFT, Type.BYTES),
  SRC(Form.SHIFT, Type.BYTES),
  BZ(Form.TEST, Type.BYTES),
  BNZ(Form.TEST, Type.BYTES),
  BP(Form.TEST, Type.BYTES),
  BNP(Form.TEST, Type.BYTES),
  BL(Form.TEST_LINK, Type.BYTES),
  BNL(Form.TEST_LINK, Type.BYTES),
  BE(Form.COMPARE, Type.BYTES),
  BNE(Form.COMPARE, Type.BYTES),
  INE(Form.COMPARE, Type.BYTES),
  JP(Form.JUMP, Type.BYTES),
  CS(Form.CALL, Type.BYTES),
  WT(Form.WRITE, Type.BYTES),
  WH(Form.WRITE, Type.BYTES),
  WD(Form.WRITE, Type.D, Type.G),
  WE(Form.WRITE, Type.G),
  NOP(Form.BARE, Type.BYTES),
  HLT(Form.BARE, Type.BYTES);

  final Form form;
  final List<Type> types;

  Operation(Form form, Type... types) {
    this.form = form;
    this.types = List.of(types);
  }
}
