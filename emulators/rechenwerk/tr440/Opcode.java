package rechenwerk.tr440;

/**
 * The instruction table (pages 4 to 17, and 22), in the runs that {@link Section} names. The cycles
 * are the fixed part of an instruction's time; what depends on its operands is added when it is
 * carried out.
 */
public enum Opcode {
  B(0x70, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 2), // loads
  BU(0xD3, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 2),
  BR(0x76, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 5),
  BN(0x75, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 5),
  BNR(0x77, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 5),
  BB(0x74, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 5),
  BQ(0x72, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 3),
  BD(0x71, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 3),
  BH(0x73, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 3),
  BQB(0xDA, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 2),
  BZ(0xD9, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.BR, 15),
  BZN(0xD1, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.BR, 15),
  BZ2(0xD8, Form.HALF, Mod2.ADDED, Source.MEMORY, Units.BR, 10),
  B2(0x6E, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 9),
  B2V(0x6F, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 10),
  B2VN(0x67, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 12),
  B3(0x6C, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 9),
  B3V(0x6D, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 10),
  BLEI(0xBE, Form.BYTE, Mod2.ADDED, Source.NONE, Units.BR, 13),
  BSS(0xFB, Form.TWO_BYTES, Mod2.DROPPED, Source.NONE, Units.BR, 3),
  BL(0xB0, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 17), // stores
  BC(0xA3, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.BR, 13),
  BCI(0xB6, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.B, 66),
  C(0x80, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 8),
  CU(0xD0, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 8),
  CR(0x81, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 9),
  CN(0x84, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 9),
  CB(0x85, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 9),
  CMT(0x82, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 8),
  CMR(0x83, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 8),
  CMC(0xA2, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.BR, 13),
  CQ(0x87, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 9),
  CD(0x86, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 9),
  CH(0x8F, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 9),
  CZ(0xDB, Form.WORD, Mod2.ADDED, Source.NONE, Units.BR, 16),
  C2(0xA0, Form.HALF, Mod2.ADDED, Source.MEMORY, Units.BR, 15),
  C3(0xA1, Form.HALF, Mod2.ADDED, Source.MEMORY, Units.BR, 15),
  RT(0x97, Form.RT, Mod2.ADDED, Source.NONE, Units.R, 4), // transfers
  XB(0x08, Form.XB, Mod2.DROPPED, Source.NONE, Units.B, 1),
  XC(0x18, Form.XC, Mod2.DROPPED, Source.NONE, Units.B, 3),
  XCN(0x18, Form.XCN, Mod2.DROPPED, Source.NONE, Units.B, 5),
  TTX(0x0D, Form.TWO_CELLS, Mod2.DROPPED, Source.NONE, Units.B, 11),
  TXX(0x0C, Form.TWO_CELLS, Mod2.DROPPED, Source.NONE, Units.B, 4),
  TXR(0x8C, Form.TXR, Mod2.DROPPED, Source.NONE, Units.BR, 5),
  TRX(0x9C, Form.TRX, Mod2.DROPPED, Source.NONE, Units.BR, 6),
  TCB(0x39, Form.HALF, Mod2.ADDED, Source.EITHER, Units.B, 2),
  TBC(0x07, Form.HALF, Mod2.DROPPED, Source.MEMORY, Units.B, 7),
  BCL(0x06, Form.HALF, Mod2.DROPPED, Source.MEMORY, Units.B, 18),
  WTV(0x22, Form.TWO_CELLS, Mod2.DROPPED, Source.NONE, Units.B, 10),
  WTR(0x23, Form.TWO_CELLS, Mod2.DROPPED, Source.NONE, Units.B, 10),
  QBR(0xFE, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.BR, 84),
  QCR(0xFF, Form.WORD, Mod2.DROPPED, Source.NONE, Units.BR, 55),
  BNZ(0xE6, Form.TWO_CELLS, Mod2.SPECIAL, Source.NONE, Units.BR, 41), // characters
  CNZ(0xE7, Form.TWO_CELLS, Mod2.SPECIAL, Source.NONE, Units.BR, 55),
  ZK(0xFC, Form.ZK, Mod2.DROPPED, Source.NONE, Units.BR, 122),
  TOK(0xFD, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.BR, 191),
  US(0xE3, Form.US, Mod2.SPECIAL, Source.NONE, Units.BR, 32),
  A(0x42, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 8), // sums
  AB(0x40, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 8),
  AC(0x43, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.BR, 17),
  SB(0x46, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 8),
  SBB(0x41, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 8),
  SBC(0x47, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.BR, 17),
  SBI(0x44, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 8),
  SBD(0x45, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 11),
  AA(0x98, Form.NUMBER, Mod2.ADDED, Source.NONE, Units.R, 13),
  SBA(0x99, Form.NUMBER, Mod2.ADDED, Source.NONE, Units.R, 13),
  A2(0x7C, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 14),
  SB2(0x7D, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 14),
  MLR(0x55, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 57), // products
  MNR(0x59, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 57),
  MAR(0x57, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 67),
  MANR(0x5B, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 67),
  DV(0x60, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 220),
  DVI(0x62, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 222),
  DVD(0x61, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 228),
  AQ(0x7E, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 17),
  SBQ(0x7F, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 17),
  ML(0x54, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 55),
  MLN(0x58, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 55),
  MLA(0x56, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 66),
  MAN(0x5A, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 66),
  M2(0x7A, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 49.5),
  M2N(0x78, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 49.5),
  M2R(0x7B, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 36.5),
  M2NR(0x79, Form.HALF, Mod2.ADDED, Source.EITHER, Units.R, 36.5),
  GA(0x4B, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 28), // floating point
  GAB(0x52, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 28),
  GAC(0x4A, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.BR, 37),
  GSB(0x4F, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 28),
  GSBB(0x53, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 28),
  GSBC(0x4E, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.BR, 37),
  GSBI(0x48, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 28),
  GSBD(0x4C, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 30),
  GML(0x5E, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 54),
  GMLN(0x5C, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 54),
  GMLA(0x5F, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 97),
  GMAN(0x5D, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 97),
  GDV(0x64, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 213),
  GDVI(0x66, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 216),
  AU(0x49, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 26),
  SBU(0x4D, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 26),
  REZ(0x65, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 213),
  DA(0xF0, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.BR, 106),
  DSB(0xF1, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.BR, 106),
  DML(0xF2, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.BR, 243),
  MLD(0xF3, Form.WORD, Mod2.DROPPED, Source.EITHER, Units.BR, 64),
  VEL(0x68, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 5), // logic
  AUT(0x69, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 5),
  ET(0x6A, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 5),
  ZUS(0x6B, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 5),
  VLA(0x88, Form.NUMBER, Mod2.ADDED, Source.NONE, Units.R, 8),
  ATA(0x89, Form.NUMBER, Mod2.ADDED, Source.NONE, Units.R, 8),
  ETA(0x8A, Form.NUMBER, Mod2.ADDED, Source.NONE, Units.R, 8),
  BT(0xF6, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 7),
  CT(0xF7, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.BR, 22),
  AT(0xF4, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 21),
  SBT(0xF5, Form.WORD, Mod2.ADDED, Source.EITHER, Units.R, 21),
  HBC(0x3C, Form.HALF, Mod2.DROPPED, Source.EITHER, Units.B, 6.5), // index
  VBC(0x15, Form.HALF, Mod2.DROPPED, Source.EITHER, Units.B, 8.5),
  HBA(0x11, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.B, 7.5),
  VBA(0x13, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.B, 8.5),
  HBPX(0x0F, Form.FACTOR_CELL, Mod2.DROPPED, Source.NONE, Units.B, 3),
  HXP(0x2C, Form.PARAMETER_CELL, Mod2.DROPPED, Source.NONE, Units.B, 10.5),
  HXX(0x2E, Form.TWO_CELLS, Mod2.DROPPED, Source.NONE, Units.B, 14.5),
  VXX(0x2F, Form.TWO_CELLS, Mod2.DROPPED, Source.NONE, Units.B, 14.5),
  RX(0x8D, Form.RX, Mod2.DROPPED, Source.NONE, Units.BR, 12),
  MH(0x2D, Form.PARAMETER_CELL, Mod2.DROPPED, Source.NONE, Units.B, 10.5),
  MHX(0x0E, Form.TWO_CELLS, Mod2.DROPPED, Source.NONE, Units.B, 14.5),
  MRX(0x8D, Form.MRX, Mod2.DROPPED, Source.NONE, Units.B, 12),
  BA(0x8E, Form.NUMBER, Mod2.ADDED, Source.NONE, Units.R, 2), // settings
  BAR(0xDC, Form.NUMBER, Mod2.ADDED, Source.NONE, Units.R, 3),
  BAN(0xDF, Form.NUMBER, Mod2.ADDED, Source.NONE, Units.R, 5),
  BANR(0xDD, Form.NUMBER, Mod2.ADDED, Source.NONE, Units.R, 5),
  LR(0x9A, Form.LR, Mod2.ADDED, Source.NONE, Units.R, 3),
  LA(0x8B, Form.LA, Mod2.ADDED, Source.NONE, Units.R, 4),
  XBA(0x01, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.B, 1),
  XBAN(0x19, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.B, 2),
  ZX(0x1A, Form.PARAMETER_CELL, Mod2.DROPPED, Source.NONE, Units.B, 6),
  ZU(0x3E, Form.CELL, Mod2.ADDED, Source.NONE, Units.B, 1),
  ZTR(0x92, Form.ZTR, Mod2.ADDED, Source.NONE, Units.R, 5),
  ZT0(0xC8, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.B, 13),
  ZT1(0xC9, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.B, 13),
  ZT2(0xCA, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.B, 13),
  ZT3(0xCB, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.B, 13),
  LC(0x33, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.B, 13),
  LMT(0x32, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.B, 13),
  LMC(0x31, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.B, 13),
  ZMC(0x30, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.B, 13),
  LZL(0x10, Form.LZL, Mod2.DROPPED, Source.NONE, Units.B, 3),
  NL(0x12, Form.LIGHTS, Mod2.DROPPED, Source.NONE, Units.B, 3),
  ZI(0xB7, Form.HALF, Mod2.DROPPED, Source.MEMORY, Units.B, 58),
  NULL(0x00, Form.NUMBER, Mod2.DROPPED, Source.REGISTER, Units.B, 1), // jumps
  WB(0xF8, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.BR, 3),
  S(0x36, Form.JUMP, Mod2.ADDED, Source.NONE, Units.B, 1),
  SE(0xBC, Form.HALF, Mod2.SPECIAL, Source.EITHER, Units.B, 2),
  SFB(0x3A, Form.JUMP, Mod2.ADDED, Source.NONE, Units.B, 1),
  SFBE(0xFA, Form.HALF, Mod2.SPECIAL, Source.NONE, Units.BR, 15),
  SU(0x38, Form.JUMP, Mod2.ADDED, Source.NONE, Units.B, 8),
  SUE(0xBD, Form.HALF, Mod2.SPECIAL, Source.EITHER, Units.B, 8),
  SI0(0xA4, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 1), // conditions
  SN0(0xA7, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 1),
  SGG0(0xA6, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 1),
  SG0(0xD4, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 1),
  SKG0(0xA5, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 1),
  SK0(0xD5, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 1),
  SR(0xB8, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 1),
  SRN(0xBA, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 1),
  SI(0xAC, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 6),
  SN(0xAD, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 6),
  SGG(0xAF, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 6),
  SG(0xAB, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 6),
  SKG(0xAE, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 6),
  SK(0xAA, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 6),
  SXI(0x24, Form.JUMP, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SXN(0x27, Form.JUMP, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SXGG(0x25, Form.JUMP, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SXG(0xCE, Form.JUMP, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SXKG(0x26, Form.JUMP, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SXK(0xCF, Form.JUMP, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SXR(0xB2, Form.JUMP, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SXRN(0xB3, Form.JUMP, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SM(0x34, Form.JUMP, Mod2.ADDED, Source.NONE, Units.B, 1),
  SMN(0x35, Form.JUMP, Mod2.ADDED, Source.NONE, Units.B, 1),
  SAA(0xA9, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 1),
  SAT(0xA8, Form.JUMP, Mod2.ADDED, Source.NONE, Units.BR, 1),
  SZX(0x0A, Form.DISTANCE_CELL, Mod2.DROPPED, Source.NONE, Units.B, 2), // branches
  ST(0x90, Form.ST, Mod2.ADDED, Source.NONE, Units.BR, 3),
  STN(0x91, Form.ST, Mod2.ADDED, Source.NONE, Units.BR, 3),
  SBIT(0xF9, Form.SBIT, Mod2.DROPPED, Source.NONE, Units.BR, 7),
  SEGG(0x93, Form.SEGG, Mod2.ADDED, Source.NONE, Units.BR, 4),
  SL(0x1E, Form.DISTANCE_LIGHTS, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SLL(0x1F, Form.DISTANCE_LIGHTS, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SLN(0x1C, Form.DISTANCE_LIGHTS, Mod2.DROPPED, Source.NONE, Units.B, 1),
  SNL(0x1D, Form.DISTANCE_LIGHTS, Mod2.DROPPED, Source.NONE, Units.B, 1),
  PDP(0xB9, Form.WORD, Mod2.ADDED, Source.MEMORY, Units.R, 21),
  MF(0x0B, Form.CELL, Mod2.SPECIAL, Source.NONE, Units.B, 1), // modifiers
  MFU(0x08, Form.MFU, Mod2.SPECIAL, Source.NONE, Units.B, 1),
  MCF(0x16, Form.HALF, Mod2.SPECIAL, Source.EITHER, Units.B, 2),
  MCFU(0x3D, Form.HALF, Mod2.SPECIAL, Source.EITHER, Units.B, 1),
  MD(0x09, Form.TWO_CELLS, Mod2.SPECIAL, Source.NONE, Units.B, 5),
  M(0x08, Form.M, Mod2.SPECIAL, Source.NONE, Units.B, 1),
  MC(0x14, Form.HALF, Mod2.SPECIAL, Source.EITHER, Units.B, 2),
  MCE(0x17, Form.HALF, Mod2.SPECIAL, Source.EITHER, Units.B, 4),
  MA(0x03, Form.NUMBER, Mod2.SPECIAL, Source.NONE, Units.B, 1),
  MNA(0x02, Form.NUMBER, Mod2.SPECIAL, Source.NONE, Units.B, 2),
  E(0x29, Form.CODE_CELL, Mod2.SPECIAL, Source.NONE, Units.B, 4), // substitutions
  EZ(0x2B, Form.CODE_CELL, Mod2.SPECIAL, Source.NONE, Units.B, 5),
  ENZ(0x2A, Form.CODE_CELL, Mod2.SPECIAL, Source.NONE, Units.B, 8),
  EMB(0x28, Form.CODE_CELL, Mod2.DROPPED, Source.NONE, Units.B, 4),
  MAB(0x20, Form.CODE_PARAMETER, Mod2.DROPPED, Source.NONE, Units.B, 9.5),
  MABI(0x3F, Form.CODE_PARAMETER, Mod2.DROPPED, Source.NONE, Units.B, 9.5),
  MU(0x05, Form.CODE_PARAMETER, Mod2.DROPPED, Source.NONE, Units.B, 14.5),
  EMU(0x04, Form.CODE_PARAMETER, Mod2.SPECIAL, Source.NONE, Units.B, 29.5),
  RLR(0xE0, Form.RLR, Mod2.SPECIAL, Source.NONE, Units.BR, 10),
  R(0x96, Form.R, Mod2.ADDED, Source.NONE, Units.BR, 4),
  T(0xCC, Form.HALF, Mod2.SPECIAL, Source.EITHER, Units.B, 5),
  IR(0xE1, Form.IR, Mod2.DROPPED, Source.NONE, Units.R, 1), // shifts
  SH(0x9B, Form.SH, Mod2.ADDED, Source.NONE, Units.R, 5),
  SHB(0x21, Form.SHB, Mod2.DROPPED, Source.NONE, Units.B, 6),
  VAQ(0x63, Form.NUMBER, Mod2.ADDED, Source.NONE, Units.R, 2), // conversions
  NRM(0x9F, Form.NRM, Mod2.ADDED, Source.NONE, Units.R, 3),
  KDFR(0x94, Form.DIGITS, Mod2.ADDED, Source.NONE, Units.R, 22),
  KFLD(0x95, Form.DIGITS, Mod2.ADDED, Source.NONE, Units.R, 5),
  TLI(0xEC, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.BR, 10), // searches
  TLD(0xEB, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.BR, 10.5),
  TDM(0xEA, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.BR, 2.5),
  TMAX(0xEF, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.BR, 4),
  TMIN(0xEE, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.BR, 4),
  TLOG(0xED, Form.WORD, Mod2.DROPPED, Source.MEMORY, Units.BR, 46),
  SSR(0xBB, Form.TWO_BYTES, Mod2.ADDED, Source.NONE, Units.BR, 48), // system
  SW(0x1B, Form.DISTANCE_LIGHTS, Mod2.DROPPED, Source.NONE, Units.SYSTEM, 0),
  VSS(0x37, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.SYSTEM, 0),
  HALT(0x9D, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.SYSTEM, 0),
  VPU(0xB1, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.SYSTEM, 0),
  Y(0xB4, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.SYSTEM, 0),
  LEI(0xB5, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.SYSTEM, 0),
  VMO(0xBF, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.SYSTEM, 0),
  ZDP(0xD2, Form.NUMBER, Mod2.DROPPED, Source.NONE, Units.SYSTEM, 0);

  final int code;
  final Form form;
  final Mod2 mod2;
  final Source source;
  final Units units;
  final int halfCycles;

  Opcode(int code, Form form, Mod2 mod2, Source source, Units units, double cycles) {
    this.code = code;
    this.form = form;
    this.mod2 = mod2;
    this.source = source;
    this.units = units;
    this.halfCycles = (int) (2 * cycles);
  }

  /** The half word of this instruction, given the bits of its {@link Field fields} joined by OR. */
  public int encode(int fieldBits) {
    return code << Form.BITS | form.selector | fieldBits;
  }

  /** The operands that the instruction takes. */
  public Form form() {
    return form;
  }

  /** Whether the instruction may be the second code of R. */
  public boolean allowedAfterR() {
    return source == Source.REGISTER || source == Source.EITHER;
  }

  /** Whether only the operating system may use the instruction. */
  public boolean privileged() {
    return units == Units.SYSTEM;
  }
}
