package rechenwerk.pearl;

import java.util.List;

/**
 * A module as it is written (1-1).
 *
 * @param connections the statements of its system part
 * @param faultyNames the names in statements of the system part that have syntax errors
 */
record ModuleText(
    Token name,
    List<Connection> connections,
    List<Token> faultyNames,
    List<Declaration> declarations,
    Token end) {}
