/**
 * What every language shares: source text, diagnostics, the budget, the workspace and the {@link
 * rechenwerk.core.Tool} interface. Nothing here touches the real world, so that it also compiles to
 * JavaScript.
 */
package rechenwerk.core;
