/**
 * The mutation fuzzer for all parsers. The {@code Corpus} turns cells and cases into a {@code Seed}
 * for each part of a {@code Call} that some parser reads. A {@code Campaign} lets the {@code
 * Mutator} damage the seeds of one language, and the {@code Judge} says what is wrong with how a
 * run ended. {@code FuzzSpec} runs short campaigns, and {@code Fuzz} long ones.
 */
package rechenwerk.fuzz;
