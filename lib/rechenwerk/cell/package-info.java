/**
 * What it means to run a cell, for the book engine and the browser alike. A {@code Job} puts a
 * cell's file, workspace and arguments together and runs its tool. The {@code Result} is shown as
 * {@code Panel}s, and {@code Agreement} says whether it is what was approved.
 */
package rechenwerk.cell;
