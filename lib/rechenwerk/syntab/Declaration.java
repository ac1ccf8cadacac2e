package rechenwerk.syntab;

/**
 * An operand with the line that declares it.
 *
 * @param locked whether it is meant to keep its default, and so stands in no syntax (section 6)
 */
record Declaration(Item name, Operand operand, boolean locked) {}
