package rechenwerk.core;

import java.util.List;

/**
 * How a run ended. Its text has gone to the host's streams and its files to the workspace.
 *
 * @param overBudget whether the budget, rather than the program, ended it
 */
public record Outcome(
    ExitStatus status, List<Diagnostic> diagnostics, long steps, boolean overBudget) {}
