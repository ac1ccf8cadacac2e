package rechenwerk.tr440;

/**
 * Why a run stopped.
 *
 * @param address where the instruction is that caused it. For an alarm that was pending, and for a
 *     fetch that failed, that is an earlier one than register F shows.
 * @param message the cause in English, with the name or address concerned
 */
public record Stop(Reason reason, int address, String message) {
  /** The kinds of stop. All but the first are abnormal. */
  public enum Reason {
    /** The supervisor ended the run. */
    ENDED,
    /** BÜ-Alarm: an overflow or a division by zero that no SAA took. */
    ARITHMETIC_ALARM,
    /** TK-Alarm: an operand of the wrong type that no SAT took. */
    TYPE_ALARM,
    /** U-Alarm: a subroutine jump with register U at 254. */
    SUBROUTINE_ALARM,
    WRITE_PROTECTION,
    UNMAPPED_ADDRESS,
    /** A fetch from a word whose type is not 2. */
    NO_INSTRUCTION,
    UNDEFINED_OPCODE,
    UNDEFINED_SPECIFICATION,
    PRIVILEGED_INSTRUCTION
  }
}
