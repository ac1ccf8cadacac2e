package rechenwerk.pearl;

import java.util.List;
import java.util.Map;

/**
 * A module after its checks.
 *
 * @param declared all that is declared at module level, in order
 * @param used the first use of each global name that has one, by its significant characters
 */
record CheckedModule(
    ModuleText text,
    Findings findings,
    SystemChecker.SystemPart system,
    List<Symbol> declared,
    List<Action.Unit> units,
    Map<String, Token> used) {}
