package rechenwerk.stage2;

/**
 * A compiled code body (2.3.1.2). Its last step returns to the caller.
 *
 * @param symbols how many different generated symbols it uses
 */
record Body(Step first, int symbols) {}
