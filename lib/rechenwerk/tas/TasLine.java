package rechenwerk.tas;

import rechenwerk.core.SourceLine;

/**
 * A line of TAS.
 *
 * @param origin the line that its author wrote, in TAS or in a language that was compiled to it;
 *     diagnostics, alarms and traces cite this one
 */
public record TasLine(String text, SourceLine origin) {}
