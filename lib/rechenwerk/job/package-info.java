/**
 * Jobs in the command language of the TR 440, as far as the PS440 report uses it (II 1).
 *
 * <p>The {@code Deck} cuts a job into the {@code CommandText} of each command. The {@code Planner}
 * decodes these with the syntax tables of {@code job.syn} and makes a {@code Step} of each. The
 * {@link rechenwerk.job.Job} carries them out, with its {@code Texts}, its {@code ObjectLibrary}
 * and a {@code Shelf} of programs. Other files come from the job's {@code Folder}.
 */
package rechenwerk.job;
