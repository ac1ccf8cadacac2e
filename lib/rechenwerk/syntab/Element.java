package rechenwerk.syntab;

import java.util.Optional;

/**
 * A node of a syntax graph (3.3), before it is packed into an organisation element.
 *
 * @param operand empty for a limiter (Begrenzer)
 * @param oder the index of an element, or {@link OperandTable#NULL}
 * @param next the same
 */
record Element(Optional<Operand> operand, int oder, int next) {}
